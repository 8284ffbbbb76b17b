# Generated from the code by "node scripts/asyncapi.ts".
asyncapi: 3.0.0
info:
  title: xband-licensing
  version: 0.1.0
  description: CloudEvents 1.0 in structured JSON on Kafka. Read with isolation.level=read_committed.
defaultContentType: application/cloudevents+json
channels:
  events:
    address: "{prefix}.events"
    description: Every legal act, keyed by station id, in order for each station, at least once. Drop repeats by `id`.
    parameters:
      prefix:
        description: KAFKA_TOPIC_PREFIX
        default: xband
    bindings:
      kafka:
        partitions: 6
    messages:
      application.submitted.v1:
        name: xband-licensing.application.submitted.v1
        summary: For a new station, a change of design before completion (電波法9条), or a change to a licensed station.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.submitted.v1"
      application.amended.v1:
        name: xband-licensing.application.amended.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.amended.v1"
      application.coordination-filed.v1:
        name: xband-licensing.application.coordination-filed.v1
        summary: Another licensee's consent (調整), for all channels unless some are named.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.coordination-filed.v1"
      application.channel-chosen.v1:
        name: xband-licensing.application.channel-chosen.v1
        summary: By an examiner. A screening follows.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.channel-chosen.v1"
      application.screening-reopened.v1:
        name: xband-licensing.application.screening-reopened.v1
        summary: "`becauseOf` names the stations that made it necessary, if any did."
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.screening-reopened.v1"
      application.screened.v1:
        name: xband-licensing.application.screened.v1
        summary: With the ids of the criteria that are not met, and of those left to an examiner.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.screened.v1"
      application.correction-requested.v1:
        name: xband-licensing.application.correction-requested.v1
        summary: 補正 (行政手続法7条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.correction-requested.v1"
      application.correction-overdue.v1:
        name: xband-licensing.application.correction-overdue.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.correction-overdue.v1"
      application.channel-assigned.v1:
        name: xband-licensing.application.channel-assigned.v1
        summary: The channel is held for the application until it is decided or screened again.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.channel-assigned.v1"
      application.condition-attached.v1:
        name: xband-licensing.application.condition-attached.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.condition-attached.v1"
      application.awaiting-decision.v1:
        name: xband-licensing.application.awaiting-decision.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.awaiting-decision.v1"
      application.granted.v1:
        name: xband-licensing.application.granted.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.granted.v1"
      application.refused.v1:
        name: xband-licensing.application.refused.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.refused.v1"
      application.withdrawn.v1:
        name: xband-licensing.application.withdrawn.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.withdrawn.v1"
      licence.provisionally-granted.v1:
        name: xband-licensing.licence.provisionally-granted.v1
        summary: 予備免許 (電波法8条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.provisionally-granted.v1"
      licence.completion-deadline-extended.v1:
        name: xband-licensing.licence.completion-deadline-extended.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.completion-deadline-extended.v1"
      licence.completion-notified.v1:
        name: xband-licensing.licence.completion-notified.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.completion-notified.v1"
      licence.inspected.v1:
        name: xband-licensing.licence.inspected.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.inspected.v1"
      licence.issued.v1:
        name: xband-licensing.licence.issued.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.issued.v1"
      licence.refused.v1:
        name: xband-licensing.licence.refused.v1
        summary: No notice of completion came in time (電波法11条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.refused.v1"
      licence.renewal-window-opened.v1:
        name: xband-licensing.licence.renewal-window-opened.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.renewal-window-opened.v1"
      licence.renewal-requested.v1:
        name: xband-licensing.licence.renewal-requested.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.renewal-requested.v1"
      licence.renewed.v1:
        name: xband-licensing.licence.renewed.v1
        summary: 再免許.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.renewed.v1"
      licence.renewal-refused.v1:
        name: xband-licensing.licence.renewal-refused.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.renewal-refused.v1"
      licence.change-requested.v1:
        name: xband-licensing.licence.change-requested.v1
        summary: It is decided as the application named.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.change-requested.v1"
      licence.change-permitted.v1:
        name: xband-licensing.licence.change-permitted.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.change-permitted.v1"
      licence.change-took-effect.v1:
        name: xband-licensing.licence.change-took-effect.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.change-took-effect.v1"
      licence.change-dropped.v1:
        name: xband-licensing.licence.change-dropped.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.change-dropped.v1"
      licence.succession-requested.v1:
        name: xband-licensing.licence.succession-requested.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.succession-requested.v1"
      licence.succession-refused.v1:
        name: xband-licensing.licence.succession-refused.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.succession-refused.v1"
      licence.succeeded.v1:
        name: xband-licensing.licence.succeeded.v1
        summary: 承継 (電波法20条). `licensee` is null for an individual.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.succeeded.v1"
      licence.emission-stopped.v1:
        name: xband-licensing.licence.emission-stopped.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.emission-stopped.v1"
      licence.emission-stop-lifted.v1:
        name: xband-licensing.licence.emission-stop-lifted.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.emission-stop-lifted.v1"
      licence.suspended.v1:
        name: xband-licensing.licence.suspended.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.suspended.v1"
      licence.suspension-ended.v1:
        name: xband-licensing.licence.suspension-ended.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.suspension-ended.v1"
      licence.restriction-imposed.v1:
        name: xband-licensing.licence.restriction-imposed.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.restriction-imposed.v1"
      licence.restriction-lifted.v1:
        name: xband-licensing.licence.restriction-lifted.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.restriction-lifted.v1"
      licence.restriction-ended.v1:
        name: xband-licensing.licence.restriction-ended.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.restriction-ended.v1"
      licence.closed.v1:
        name: xband-licensing.licence.closed.v1
        summary: 廃止.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.closed.v1"
      licence.revoked.v1:
        name: xband-licensing.licence.revoked.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.revoked.v1"
      licence.expired.v1:
        name: xband-licensing.licence.expired.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.expired.v1"
      case.opened.v1:
        name: xband-licensing.case.opened.v1
        summary: "注1: the station exceeds the limit at the radar named. 注2: interference to CS reception is reported."
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/case.opened.v1"
      case.closed.v1:
        name: xband-licensing.case.closed.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/case.closed.v1"
      incumbent.registered.v1:
        name: xband-licensing.incumbent.registered.v1
        summary: Added or changed. An import gives one for each station.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/incumbent.registered.v1"
      incumbent.retired.v1:
        name: xband-licensing.incumbent.retired.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/incumbent.retired.v1"
  register:
    address: "{prefix}.register"
    description: The stations that hold frequencies now, keyed by station id. Compacted.
    parameters:
      prefix:
        description: KAFKA_TOPIC_PREFIX
        default: xband
    bindings:
      kafka:
        partitions: 6
    messages:
      station.v1:
        name: xband-licensing.station.v1
        summary: A station as it is now
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
            sequence:
              type: string
              pattern: ^[0-9]{10}$
              description: Counts one station's records from 1
          required:
            - content-type
            - sequence
        payload:
          $ref: "#/components/schemas/station.v1"
      tombstone:
        summary: The station has left the register
        headers:
          type: object
          properties:
            sequence:
              type: string
              pattern: ^[0-9]{10}$
              description: Counts one station's records from 1
          required:
            - sequence
        payload:
          type: "null"
  commands:
    address: "{prefix}.commands"
    description: Commands, checked as over REST. The token is judged as of the broker's append time.
    parameters:
      prefix:
        description: KAFKA_TOPIC_PREFIX
        default: xband
    bindings:
      kafka:
        partitions: 6
    messages:
      submit-application.v1:
        name: xband-licensing.submit-application.v1
        summary: Submit an application, as POST /v1/applications
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/submit-application.v1"
      amend-application.v1:
        name: xband-licensing.amend-application.v1
        summary: Amend an application with a whole new body, as POST /v1/applications/{id}/amendments
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/amend-application.v1"
      file-coordination.v1:
        name: xband-licensing.file-coordination.v1
        summary: File another licensee's consent (調整), as POST /v1/applications/{id}/coordinations
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/file-coordination.v1"
      withdraw-application.v1:
        name: xband-licensing.withdraw-application.v1
        summary: Withdraw, as POST /v1/applications/{id}/withdrawal
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/withdraw-application.v1"
      register-incumbents.v1:
        name: xband-licensing.register-incumbents.v1
        summary: Register stations licensed elsewhere, as POST /v1/incumbents
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role registrar'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/register-incumbents.v1"
  replies:
    address: "{prefix}.replies"
    description: One reply for each command that has an `id`, keyed by that id. All senders share this topic.
    parameters:
      prefix:
        description: KAFKA_TOPIC_PREFIX
        default: xband
    bindings:
      kafka:
        partitions: 1
    messages:
      command-accepted.v1:
        name: xband-licensing.command-accepted.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/command-accepted.v1"
      command-refused.v1:
        name: xband-licensing.command-refused.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/command-refused.v1"
  dead-letters:
    address: "{prefix}.dead-letters"
    description: Every message of the command topic that was not carried out, with the cause.
    parameters:
      prefix:
        description: KAFKA_TOPIC_PREFIX
        default: xband
    bindings:
      kafka:
        partitions: 1
    messages:
      dead-letter.v1:
        name: xband-licensing.dead-letter.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/dead-letter.v1"
operations:
  send-events:
    action: send
    channel:
      $ref: "#/channels/events"
  send-register:
    action: send
    channel:
      $ref: "#/channels/register"
  receive-commands:
    action: receive
    channel:
      $ref: "#/channels/commands"
    reply:
      channel:
        $ref: "#/channels/replies"
  send-replies:
    action: send
    channel:
      $ref: "#/channels/replies"
  send-dead-letters:
    action: send
    channel:
      $ref: "#/channels/dead-letters"
components:
  schemas:
    application.submitted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.submitted.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                kind:
                  type: string
                  enum:
                    - new_station
                    - design
                    - change
                byOrder:
                  type: boolean
                prefecture:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - kind
                - byOrder
                - prefecture
    application.amended.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.amended.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                prefecture:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - prefecture
    application.coordination-filed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.coordination-filed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                withStationId:
                  type: string
                channels:
                  type: array
                  items:
                    type: number
              required:
                - stationId
                - revision
                - applicationId
                - withStationId
    application.channel-chosen.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.channel-chosen.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                channel:
                  type: number
                swapped:
                  type: boolean
              required:
                - stationId
                - revision
                - applicationId
                - channel
                - swapped
    application.screening-reopened.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.screening-reopened.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                becauseOf:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - becauseOf
    application.screened.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.screened.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                screeningId:
                  type: string
                ruleBook:
                  type: string
                notMet:
                  type: array
                  items:
                    type: string
                needsReview:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - screeningId
                - ruleBook
                - notMet
                - needsReview
    application.correction-requested.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.correction-requested.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                deadline:
                  $ref: "#/components/schemas/PublishedDay"
                criteria:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - deadline
                - criteria
    application.correction-overdue.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.correction-overdue.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                deadline:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - applicationId
                - deadline
    application.channel-assigned.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.channel-assigned.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                assignment:
                  $ref: "#/components/schemas/PublishedAssignment"
              required:
                - stationId
                - revision
                - applicationId
                - assignment
    application.condition-attached.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.condition-attached.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                code:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - code
    application.awaiting-decision.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.awaiting-decision.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                screeningId:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - screeningId
    application.granted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.granted.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                screeningId:
                  type: string
                assignment:
                  $ref: "#/components/schemas/PublishedAssignment"
                conditionCodes:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - screeningId
                - assignment
                - conditionCodes
    application.refused.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.refused.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                criteria:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - criteria
    application.withdrawn.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.withdrawn.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
    licence.provisionally-granted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.provisionally-granted.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                assignment:
                  $ref: "#/components/schemas/PublishedAssignment"
                conditionCodes:
                  type: array
                  items:
                    type: string
                completionDeadline:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - assignment
                - conditionCodes
                - completionDeadline
    licence.completion-deadline-extended.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.completion-deadline-extended.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                completionDeadline:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - completionDeadline
    licence.completion-notified.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.completion-notified.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.inspected.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.inspected.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
                passed:
                  type: boolean
              required:
                - stationId
                - revision
                - on
                - passed
    licence.issued.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.issued.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
                licenceNumber:
                  type: string
                startsOn:
                  $ref: "#/components/schemas/PublishedDay"
                expiresOn:
                  $ref: "#/components/schemas/PublishedDay"
                renewalOpensOn:
                  $ref: "#/components/schemas/PublishedDay"
                renewalClosesOn:
                  $ref: "#/components/schemas/PublishedDay"
                conditionCodes:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - conditionCodes
                - expiresOn
                - licenceNumber
                - on
                - renewalClosesOn
                - renewalOpensOn
                - startsOn
    licence.refused.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.refused.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.renewal-window-opened.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.renewal-window-opened.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                opensOn:
                  $ref: "#/components/schemas/PublishedDay"
                closesOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - opensOn
                - closesOn
    licence.renewal-requested.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.renewal-requested.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.renewed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.renewed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
                startsOn:
                  $ref: "#/components/schemas/PublishedDay"
                expiresOn:
                  $ref: "#/components/schemas/PublishedDay"
                renewalOpensOn:
                  $ref: "#/components/schemas/PublishedDay"
                renewalClosesOn:
                  $ref: "#/components/schemas/PublishedDay"
                conditionCodes:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - conditionCodes
                - expiresOn
                - on
                - renewalClosesOn
                - renewalOpensOn
                - startsOn
    licence.renewal-refused.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.renewal-refused.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.change-requested.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.change-requested.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                kind:
                  type: string
                  enum:
                    - design
                    - change
                byOrder:
                  type: boolean
              required:
                - stationId
                - revision
                - applicationId
                - kind
                - byOrder
    licence.change-permitted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.change-permitted.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
                assignment:
                  $ref: "#/components/schemas/PublishedAssignment"
                conditionCodes:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - assignment
                - conditionCodes
    licence.change-took-effect.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.change-took-effect.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
    licence.change-dropped.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.change-dropped.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                applicationId:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
    licence.succession-requested.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.succession-requested.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                kind:
                  $ref: "#/components/schemas/PublishedSuccessionKind"
              required:
                - stationId
                - revision
                - kind
    licence.succession-refused.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.succession-refused.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.succeeded.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.succeeded.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                kind:
                  $ref: "#/components/schemas/PublishedSuccessionKind"
                licensee:
                  type:
                    - string
                    - "null"
                conditionCodes:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - kind
                - licensee
                - conditionCodes
    licence.emission-stopped.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.emission-stopped.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.emission-stop-lifted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.emission-stop-lifted.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.suspended.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.suspended.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
                until:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
                - until
    licence.suspension-ended.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.suspension-ended.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                effectiveAt:
                  type: string
              required:
                - stationId
                - revision
                - effectiveAt
    licence.restriction-imposed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.restriction-imposed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                restrictionId:
                  type: string
                limitsHours:
                  type: boolean
                emissionTypes:
                  type: array
                  items:
                    $ref: "#/components/schemas/PublishedEmissionType"
                  description: The emissions that may still be used.
                maxPowerW:
                  type: number
                until:
                  $ref: "#/components/schemas/PublishedDay"
                  description: Its last day; until lifted when left out.
              required:
                - stationId
                - revision
                - limitsHours
                - restrictionId
    licence.restriction-lifted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.restriction-lifted.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                restrictionId:
                  type: string
              required:
                - stationId
                - revision
                - restrictionId
    licence.restriction-ended.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.restriction-ended.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                restrictionId:
                  type: string
                effectiveAt:
                  type: string
              required:
                - stationId
                - revision
                - restrictionId
                - effectiveAt
    licence.closed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.closed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.revoked.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.revoked.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    licence.expired.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.expired.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
    case.opened.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.case.opened.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                caseId:
                  type: string
                note:
                  type: string
                  enum:
                    - 注1
                    - 注2
                radarId:
                  type: string
                marginDb:
                  type: number
                observedOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - caseId
                - note
    case.closed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.case.closed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                caseId:
                  type: string
                measure:
                  type: string
                  enum:
                    - power_limit
                    - station_changed
                    - radar_changed
                    - coordination
                    - sector_blanking
                    - receiver_remedy
                    - no_interference
                    - other
                maxPowerW:
                  type: number
              required:
                - stationId
                - revision
                - caseId
                - measure
    incumbent.registered.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.incumbent.registered.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                station:
                  $ref: "#/components/schemas/PublishedStation"
              required:
                - stationId
                - revision
                - station
    incumbent.retired.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.incumbent.retired.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
              required:
                - stationId
                - revision
    station.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.station.v1
            data:
              $ref: "#/components/schemas/PublishedStation"
    command-accepted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.command-accepted.v1
            data:
              $ref: "#/components/schemas/CommandAccepted"
    command-refused.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.command-refused.v1
            data:
              $ref: "#/components/schemas/CommandRefused"
    dead-letter.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.dead-letter.v1
            data:
              $ref: "#/components/schemas/DeadLetter"
    submit-application.v1:
      type: object
      properties:
        specversion:
          const: "1.0"
        id:
          type: string
          maxLength: 255
          description: A sender that repeats an id repeats its command
        source:
          type: string
        type:
          const: xband-licensing.submit-application.v1
        data:
          $ref: "#/components/schemas/ApplicationDto"
        correlationid:
          type: string
        onbehalfof:
          type: string
          description: "For examiners: the token subject of the applicant who will own the file"
      required:
        - specversion
        - id
        - source
        - type
        - data
    amend-application.v1:
      type: object
      properties:
        specversion:
          const: "1.0"
        id:
          type: string
          maxLength: 255
          description: A sender that repeats an id repeats its command
        source:
          type: string
        type:
          const: xband-licensing.amend-application.v1
        data:
          $ref: "#/components/schemas/ApplicationDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The application's id
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    file-coordination.v1:
      type: object
      properties:
        specversion:
          const: "1.0"
        id:
          type: string
          maxLength: 255
          description: A sender that repeats an id repeats its command
        source:
          type: string
        type:
          const: xband-licensing.file-coordination.v1
        data:
          $ref: "#/components/schemas/CoordinationDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The application's id
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    withdraw-application.v1:
      type: object
      properties:
        specversion:
          const: "1.0"
        id:
          type: string
          maxLength: 255
          description: A sender that repeats an id repeats its command
        source:
          type: string
        type:
          const: xband-licensing.withdraw-application.v1
        data:
          $ref: "#/components/schemas/ReasonDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The application's id
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    register-incumbents.v1:
      type: object
      properties:
        specversion:
          const: "1.0"
        id:
          type: string
          maxLength: 255
          description: A sender that repeats an id repeats its command
        source:
          type: string
        type:
          const: xband-licensing.register-incumbents.v1
        data:
          oneOf:
            - $ref: "#/components/schemas/IncumbentDto"
            - type: array
              items:
                $ref: "#/components/schemas/IncumbentDto"
        correlationid:
          type: string
        reason:
          type: string
      required:
        - specversion
        - id
        - source
        - type
        - data
    ApplicationDto:
      type: object
      properties:
        applicant:
          $ref: "#/components/schemas/ApplicantDto"
        purpose:
          type: string
          description: 無線局の目的
          minLength: 1
          maxLength: 500
        communicationMatter:
          type: string
          description: 通信事項
          minLength: 1
          maxLength: 500
        site:
          $ref: "#/components/schemas/SiteDto"
        transmitter:
          $ref: "#/components/schemas/TransmitterDto"
        antenna:
          $ref: "#/components/schemas/AntennaDto"
        receiver:
          $ref: "#/components/schemas/ReceiverDto"
        operation:
          $ref: "#/components/schemas/OperationDto"
        csProtection:
          $ref: "#/components/schemas/CsProtectionDto"
        coordinations:
          default: []
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/CoordinationDto"
      required:
        - applicant
        - purpose
        - communicationMatter
        - site
        - transmitter
        - antenna
        - receiver
        - operation
        - csProtection
      additionalProperties: false
    CloudEvent:
      type: object
      properties:
        specversion:
          type: string
          const: "1.0"
        id:
          type: string
          description: The same whenever the message is sent again.
        source:
          type: string
        type:
          type: string
          description: Ends in the version of `data`. Fields may be added within a version.
        subject:
          type: string
          description: What the record's key is.
        time:
          type: string
          format: date-time
        correlationid:
          type: string
          description: That of the request or command that set it off.
        sequence:
          type: string
          description: "On the register topic: counts one station's records from 1, padded to ten digits so that it sorts as text."
        datacontenttype:
          type: string
          const: application/json
        data: {}
      required:
        - specversion
        - id
        - source
        - type
        - datacontenttype
        - data
      description: CloudEvents 1.0 in structured JSON.
    CommandAccepted:
      type: object
      properties:
        partition:
          type: number
        offset:
          type: string
        commandId:
          type: string
        result:
          anyOf:
            - $ref: "#/components/schemas/ApplicationReceipt"
            - $ref: "#/components/schemas/IncumbentsReceipt"
      required:
        - commandId
        - offset
        - partition
        - result
      description: The command is stored. A repeat gets the first result again.
    CommandRefused:
      type: object
      properties:
        partition:
          type: number
        offset:
          type: string
        commandId:
          type: string
        problem:
          $ref: "#/components/schemas/PublishedProblem"
      required:
        - commandId
        - offset
        - partition
        - problem
      description: The command was not carried out, and is on the dead-letter topic.
    CoordinationDto:
      type: object
      properties:
        stationId:
          type: string
          minLength: 1
          maxLength: 64
        channels:
          type: array
          description: The applicant's channels that the consent covers; all when left out
          items:
            type: integer
            minimum: 1
            maximum: 19
          minItems: 1
          maxItems: 200
        reference:
          type: string
          description: The document that records the consent
          minLength: 1
          maxLength: 500
      required:
        - stationId
        - reference
      additionalProperties: false
    DeadLetter:
      type: object
      properties:
        partition:
          type: number
        offset:
          type: string
        commandId:
          type: string
          description: Where the message had a readable one.
        problem:
          $ref: "#/components/schemas/PublishedProblem"
        value:
          type:
            - string
            - "null"
          description: The first 100 KiB of the message's value, as UTF-8.
        valueBytes:
          type: number
      required:
        - offset
        - partition
        - problem
        - value
        - valueBytes
      description: A message that was not carried out. Its headers are left out, and whatever in it looks like a token is masked.
    IncumbentDto:
      type: object
      properties:
        id:
          type: string
          minLength: 1
          maxLength: 64
        class:
          type: string
          enum:
            - high_performance
            - general_purpose
            - other
        licensee:
          type: string
          minLength: 1
          maxLength: 500
        site:
          $ref: "#/components/schemas/IncumbentSiteDto"
        centreFrequencyMhz:
          type: number
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        emissions:
          description: Q0N, P0N or one of each. Class other needs none.
          default: []
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/EmissionDto"
        antenna:
          $ref: "#/components/schemas/IncumbentAntennaDto"
        mask:
          $ref: "#/components/schemas/MaskDto"
        observationRadiusKm:
          type: number
          description: Class high_performance only
          minimum: 0.000001
          maximum: 1000
          exclusiveMinimum: 0
        interferenceLimitDbm:
          type: number
          description: Class other only, and required of it
          minimum: -300
          maximum: 100
        receiveBandwidthMhz:
          type: number
          description: Class other only, and required of it
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
      required:
        - id
        - class
        - licensee
        - site
        - centreFrequencyMhz
        - antenna
      additionalProperties: false
    PublishedAssignment:
      type: object
      properties:
        channel:
          type: number
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        carriers:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/PublishedEmissionType"
              frequencyMhz:
                type: number
            required:
              - type
              - frequencyMhz
      required:
        - channel
        - swapped
        - carriers
    PublishedDay:
      type: string
      description: A day in Japan.
      format: date
    PublishedEmissionType:
      type: string
      enum:
        - Q0N
        - P0N
    PublishedStation:
      type: object
      properties:
        stationId:
          type: string
        origin:
          type: string
          enum:
            - incumbent
            - granted
        class:
          type: string
          enum:
            - high_performance
            - general_purpose
            - other
        status:
          type: string
          enum:
            - in_service
            - provisional
            - licensed
            - suspended
        licensee:
          type:
            - string
            - "null"
          description: Null for an individual, and for an incumbent whose licensee may be one.
        site:
          $ref: "#/components/schemas/PublishedSite"
        centreFrequencyMhz:
          type: number
        emissions:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/PublishedEmissionType"
              frequencyMhz:
                type: number
              peakPowerW:
                type: number
              spectrum:
                type: array
                items:
                  type: object
                  properties:
                    offsetMhz:
                      type: number
                    attenuationDb:
                      type: number
                  required:
                    - offsetMhz
                    - attenuationDb
            required:
              - type
              - frequencyMhz
              - peakPowerW
        antenna:
          type: object
          properties:
            gainDbi:
              type: number
            gainBeyond15DegDbi:
              type: number
            transmitLossDb:
              type: number
            receiveLossDb:
              type: number
          required:
            - gainDbi
            - gainBeyond15DegDbi
            - transmitLossDb
            - receiveLossDb
        mask:
          type: object
          properties:
            adjacentDb:
              type: number
            alternateDb:
              type: number
          required:
            - adjacentDb
            - alternateDb
          description: The rule book's reference mask applies when this is left out.
        observationRadiusKm:
          type: number
          description: Class `high_performance` only.
        interferenceLimitDbm:
          type: number
          description: Class `other` only.
        receiveBandwidthMhz:
          type: number
          description: Class `other` only.
        assignment:
          anyOf:
            - $ref: "#/components/schemas/PublishedAssignment"
            - type: "null"
          description: Null for an incumbent.
        conditionCodes:
          type: array
          items:
            type: string
          description: 注1, 注2, and 附款1, 附款2, … for an examiner's own.
        licenceNumber:
          type: string
        expiresOn:
          $ref: "#/components/schemas/PublishedDay"
        emissionStopped:
          type: boolean
        restrictions:
          type: array
          items:
            $ref: "#/components/schemas/PublishedRestriction"
        permittedChange:
          type: object
          properties:
            site:
              $ref: "#/components/schemas/PublishedSite"
            assignment:
              $ref: "#/components/schemas/PublishedAssignment"
          required:
            - site
            - assignment
          description: A permitted change that awaits inspection. It is protected too.
      required:
        - stationId
        - origin
        - class
        - status
        - licensee
        - site
        - centreFrequencyMhz
        - emissions
        - antenna
        - assignment
        - conditionCodes
        - emissionStopped
        - restrictions
      description: A station that holds frequencies in the band, with all that a link budget needs.
    PublishedSuccessionKind:
      type: string
      enum:
        - inheritance
        - merger
        - split
        - transfer
    ReasonDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
      required:
        - reason
      additionalProperties: false
    AntennaDto:
      type: object
      properties:
        gainDbi:
          type: number
          description: Main beam
          minimum: -150
          maximum: 150
        gainAt3DegDbi:
          type: number
          description: The greatest from 3° off the beam
          minimum: -150
          maximum: 150
        gainBeyond15DegDbi:
          type: number
          description: The greatest from 15° off the beam
          minimum: -150
          maximum: 150
        beamwidthDeg:
          type: number
          minimum: 0.000001
          maximum: 360
          exclusiveMinimum: 0
        crossPolarDiscriminationDb:
          type: number
          minimum: 0
          maximum: 120
        transmitLossDb:
          type: number
          description: Feeder and radome
          minimum: 0
          maximum: 200
        receiveLossDb:
          type: number
          description: Feeder and radome
          minimum: 0
          maximum: 200
      required:
        - gainDbi
        - gainAt3DegDbi
        - gainBeyond15DegDbi
        - beamwidthDeg
        - crossPolarDiscriminationDb
        - transmitLossDb
        - receiveLossDb
      additionalProperties: false
    ApplicantDto:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 500
        kind:
          type: string
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
        corporateNumber:
          type: string
          description: 法人番号. A company must have one; an individual has none.
          pattern: ^[0-9]{13}$
        address:
          type: string
          minLength: 1
          maxLength: 500
        observesWeatherAsBusiness:
          type: boolean
        disqualified:
          type: boolean
          description: Under 電波法5条
      required:
        - name
        - kind
        - address
        - observesWeatherAsBusiness
        - disqualified
      additionalProperties: false
    ApplicationReceipt:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
        revision:
          type: number
      required:
        - id
        - status
        - revision
    CsProtectionDto:
      type: object
      properties:
        areaChecked:
          type: boolean
          description: The area where CS reception could suffer was checked
        coordinationDocuments:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 500
          maxItems: 200
        powerLimitAvailable:
          type: boolean
      required:
        - areaChecked
        - coordinationDocuments
        - powerLimitAvailable
      additionalProperties: false
    EmissionDto:
      type: object
      properties:
        type:
          type: string
          enum:
            - Q0N
            - P0N
        frequencyMhz:
          type: number
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        peakPowerW:
          type: number
          description: Both polarisations together
          minimum: 0.000001
          maximum: 1000000000
          exclusiveMinimum: 0
        spectrum:
          description: As measured
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/SpectrumPointDto"
      required:
        - type
        - frequencyMhz
        - peakPowerW
      additionalProperties: false
    IncumbentAntennaDto:
      type: object
      properties:
        gainDbi:
          type: number
          description: Main beam
          minimum: -150
          maximum: 150
        gainBeyond15DegDbi:
          type: number
          description: Required of a radar. For class other, gainDbi when left out.
          minimum: -150
          maximum: 150
        transmitLossDb:
          type: number
          description: Required of a radar. For class other, 0 when left out.
          minimum: 0
          maximum: 200
        receiveLossDb:
          type: number
          minimum: 0
          maximum: 200
      required:
        - gainDbi
        - receiveLossDb
      additionalProperties: false
    IncumbentSiteDto:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 500
        latitude:
          description: 20–46°N, as decimals or as 北緯35度40分52.3秒
          oneOf:
            - type: number
            - type: string
        longitude:
          description: 122–154°E, as decimals or as 139°46′01.6″
          oneOf:
            - type: number
            - type: string
        datum:
          type: string
          description: JGD2011 when left out. Tokyo is converted.
          enum:
            - JGD2011
            - JGD2000
            - WGS84
            - Tokyo
        groundElevationM:
          type: number
          description: Above sea level
          minimum: -5
          maximum: 10000
        antennaHeightM:
          type: number
          description: Above the ground
          maximum: 10000
          exclusiveMinimum: 0
        prefecture:
          type: string
          enum:
            - 北海道
            - 青森県
            - 岩手県
            - 宮城県
            - 秋田県
            - 山形県
            - 福島県
            - 茨城県
            - 栃木県
            - 群馬県
            - 埼玉県
            - 千葉県
            - 東京都
            - 神奈川県
            - 山梨県
            - 新潟県
            - 長野県
            - 富山県
            - 石川県
            - 福井県
            - 岐阜県
            - 静岡県
            - 愛知県
            - 三重県
            - 滋賀県
            - 京都府
            - 大阪府
            - 兵庫県
            - 奈良県
            - 和歌山県
            - 鳥取県
            - 島根県
            - 岡山県
            - 広島県
            - 山口県
            - 徳島県
            - 香川県
            - 愛媛県
            - 高知県
            - 福岡県
            - 佐賀県
            - 長崎県
            - 熊本県
            - 大分県
            - 宮崎県
            - 鹿児島県
            - 沖縄県
        municipality:
          type: string
          minLength: 1
          maxLength: 500
      required:
        - name
        - latitude
        - longitude
        - groundElevationM
        - antennaHeightM
      additionalProperties: false
    IncumbentsReceipt:
      type: object
      properties:
        revision:
          type: number
        added:
          type: number
        changed:
          type: number
        unchanged:
          type: number
      required:
        - revision
        - added
        - changed
        - unchanged
    MaskDto:
      type: object
      properties:
        adjacentDb:
          type: number
          description: From ±3.75 MHz
          minimum: 0
          maximum: 120
        alternateDb:
          type: number
          description: From ±8.75 MHz
          minimum: 0
          maximum: 120
      required:
        - adjacentDb
        - alternateDb
      additionalProperties: false
    OperationDto:
      type: object
      properties:
        faultAlert:
          type: boolean
        unmanned:
          type: boolean
        operatorArrivalHours:
          type: number
          minimum: 0
          maximum: 10000
        switchover:
          type: string
          enum:
            - automatic
            - remote
            - none
        restrictedAccess:
          type: boolean
        remoteControlled:
          type: boolean
        controlLine:
          type: boolean
      required:
        - faultAlert
        - unmanned
        - operatorArrivalHours
        - switchover
        - restrictedAccess
        - remoteControlled
        - controlLine
      additionalProperties: false
    PublishedProblem:
      type: object
      properties:
        status:
          type: number
          description: As REST would answer.
        detail:
          type: string
        errors:
          type: array
          items:
            type: object
            properties:
              pointer:
                type: string
              detail:
                type: string
            required:
              - pointer
              - detail
          description: Pointers are into the CloudEvent, so those into its body begin with `/data`.
      required:
        - status
        - detail
        - errors
    PublishedRestriction:
      type: object
      properties:
        limitsHours:
          type: boolean
        emissionTypes:
          type: array
          items:
            $ref: "#/components/schemas/PublishedEmissionType"
          description: The emissions that may still be used.
        maxPowerW:
          type: number
        until:
          $ref: "#/components/schemas/PublishedDay"
          description: Its last day; until lifted when left out.
      required:
        - limitsHours
    PublishedSite:
      type: object
      properties:
        prefecture:
          type: string
        municipality:
          type: string
        latitude:
          type: number
        longitude:
          type: number
        groundElevationM:
          type: number
        antennaHeightM:
          type: number
      required:
        - latitude
        - longitude
        - groundElevationM
        - antennaHeightM
      description: JGD2011 degrees.
    ReceiverDto:
      type: object
      properties:
        noiseBandwidthMhz:
          type: number
          minimum: 0.000001
          maximum: 100000
          exclusiveMinimum: 0
        noiseFigureDb:
          type: number
          minimum: 0
          maximum: 200
        sharesAntenna:
          type: boolean
          description: It receives on the transmitting antenna
        rangeResolutionM:
          type: number
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        rejection:
          $ref: "#/components/schemas/RejectionDto"
      required:
        - noiseBandwidthMhz
        - noiseFigureDb
        - sharesAntenna
        - rangeResolutionM
        - rejection
      additionalProperties: false
    SiteDto:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 500
        latitude:
          description: 20–46°N, as decimals or as 北緯35度40分52.3秒
          oneOf:
            - type: number
            - type: string
        longitude:
          description: 122–154°E, as decimals or as 139°46′01.6″
          oneOf:
            - type: number
            - type: string
        datum:
          type: string
          description: JGD2011 when left out. Tokyo is converted.
          enum:
            - JGD2011
            - JGD2000
            - WGS84
            - Tokyo
        groundElevationM:
          type: number
          description: Above sea level
          minimum: -5
          maximum: 10000
        antennaHeightM:
          type: number
          description: Above the ground
          maximum: 10000
          exclusiveMinimum: 0
        prefecture:
          type: string
          enum:
            - 北海道
            - 青森県
            - 岩手県
            - 宮城県
            - 秋田県
            - 山形県
            - 福島県
            - 茨城県
            - 栃木県
            - 群馬県
            - 埼玉県
            - 千葉県
            - 東京都
            - 神奈川県
            - 山梨県
            - 新潟県
            - 長野県
            - 富山県
            - 石川県
            - 福井県
            - 岐阜県
            - 静岡県
            - 愛知県
            - 三重県
            - 滋賀県
            - 京都府
            - 大阪府
            - 兵庫県
            - 奈良県
            - 和歌山県
            - 鳥取県
            - 島根県
            - 岡山県
            - 広島県
            - 山口県
            - 徳島県
            - 香川県
            - 愛媛県
            - 高知県
            - 福岡県
            - 佐賀県
            - 長崎県
            - 熊本県
            - 大分県
            - 宮崎県
            - 鹿児島県
            - 沖縄県
        municipality:
          type: string
          minLength: 1
          maxLength: 500
      required:
        - name
        - latitude
        - longitude
        - groundElevationM
        - antennaHeightM
        - prefecture
        - municipality
      additionalProperties: false
    TransmitterDto:
      type: object
      properties:
        polarisation:
          type: string
          enum:
            - horizontal
            - vertical
            - dual
        solidState:
          type: boolean
        sectorBlanking:
          type: boolean
          description: It can stop or limit emission toward a direction
        prfHz:
          type: number
          description: Pulse repetition frequency
          minimum: 0.000001
          maximum: 10000000
          exclusiveMinimum: 0
        mask:
          $ref: "#/components/schemas/MaskDto"
        emissions:
          description: Q0N, P0N or one of each
          minItems: 1
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/DeclaredEmissionDto"
      required:
        - polarisation
        - solidState
        - sectorBlanking
        - prfHz
        - mask
        - emissions
      additionalProperties: false
    DeclaredEmissionDto:
      type: object
      properties:
        type:
          type: string
          enum:
            - Q0N
            - P0N
        peakPowerW:
          type: number
          description: Both polarisations together
          minimum: 0.000001
          maximum: 1000000000
          exclusiveMinimum: 0
        maxPowerPerPolarisationW:
          type: number
          description: For dual polarisation; half of peakPowerW when left out
          minimum: 0.000001
          maximum: 1000000000
          exclusiveMinimum: 0
        pulseWidthUs:
          type: number
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        spectrum:
          description: As measured
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/SpectrumPointDto"
      required:
        - type
        - peakPowerW
        - pulseWidthUs
      additionalProperties: false
    RejectionDto:
      type: object
      properties:
        polarIsolatedPoint:
          type: string
          enum:
            - provided
            - equivalent
            - none
        pulseAveraging:
          type: string
          enum:
            - provided
            - equivalent
            - none
        averagedPulses:
          type: integer
          description: Required when pulseAveraging is provided
          minimum: 0
          maximum: 1000000
        threePulseIsolatedPoint:
          type: string
          enum:
            - provided
            - equivalent
            - none
      required:
        - polarIsolatedPoint
        - pulseAveraging
        - threePulseIsolatedPoint
      additionalProperties: false
    SpectrumPointDto:
      type: object
      properties:
        offsetMhz:
          type: number
          description: From the emission's own carrier
          minimum: 1.25
          maximum: 100000
        attenuationDb:
          type: number
          minimum: 0
          maximum: 120
      required:
        - offsetMhz
        - attenuationDb
      additionalProperties: false
