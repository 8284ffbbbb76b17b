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
      application.owner-changed.v1:
        name: xband-licensing.application.owner-changed.v1
        summary: The file belongs to another account of the same party.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.owner-changed.v1"
      application.appeal-filed.v1:
        name: xband-licensing.application.appeal-filed.v1
        summary: 審査請求 (電波法83条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.appeal-filed.v1"
      application.appeal-referred.v1:
        name: xband-licensing.application.appeal-referred.v1
        summary: To the 電波監理審議会 (電波法85条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.appeal-referred.v1"
      application.appeal-ruled.v1:
        name: xband-licensing.application.appeal-ruled.v1
        summary: 裁決. What an `upheld` one undoes has events of its own.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.appeal-ruled.v1"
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
      application.explained.v1:
        name: xband-licensing.application.explained.v1
        summary: An examiner's doubt is answered, and it awaits a decision again.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.explained.v1"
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
      application.refusal-set-aside.v1:
        name: xband-licensing.application.refusal-set-aside.v1
        summary: By a ruling on an appeal. A screening follows.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.refusal-set-aside.v1"
      application.corrected.v1:
        name: xband-licensing.application.corrected.v1
        summary: A change has taken over a correction of its licence.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.corrected.v1"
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
      application.document-attached.v1:
        name: xband-licensing.application.document-attached.v1
        summary: 添付書類. Whoever may read the file downloads it over REST.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.document-attached.v1"
      application.document-erased.v1:
        name: xband-licensing.application.document-erased.v1
        summary: Its bytes are gone. Delete any copy of them.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/application.document-erased.v1"
      licence.owner-changed.v1:
        name: xband-licensing.licence.owner-changed.v1
        summary: The file belongs to another account of the same party.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.owner-changed.v1"
      licence.appeal-filed.v1:
        name: xband-licensing.licence.appeal-filed.v1
        summary: 審査請求 (電波法83条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.appeal-filed.v1"
      licence.appeal-referred.v1:
        name: xband-licensing.licence.appeal-referred.v1
        summary: To the 電波監理審議会 (電波法85条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.appeal-referred.v1"
      licence.appeal-ruled.v1:
        name: xband-licensing.licence.appeal-ruled.v1
        summary: 裁決. What an `upheld` one undoes has events of its own.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.appeal-ruled.v1"
      licence.periodically-inspected.v1:
        name: xband-licensing.licence.periodically-inspected.v1
        summary: After a failure, `nextInspectionOn` stays as it was.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.periodically-inspected.v1"
      licence.inspection-date-set.v1:
        name: xband-licensing.licence.inspection-date-set.v1
        summary: The bureau set the day, or put it off.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.inspection-date-set.v1"
      licence.inspection-omitted.v1:
        name: xband-licensing.licence.inspection-omitted.v1
        summary: On a registered inspector's certificate.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.inspection-omitted.v1"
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
      licence.adopted.v1:
        name: xband-licensing.licence.adopted.v1
        summary: An incumbent's paper licence is kept here from now on, under the same id. `on` is the date on the paper.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.adopted.v1"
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
      licence.term-lapsed.v1:
        name: xband-licensing.licence.term-lapsed.v1
        summary: The term ended while a renewal was undecided. The station may not operate, and keeps its channel.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.term-lapsed.v1"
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
      licence.inheritance-reviewed.v1:
        name: xband-licensing.licence.inheritance-reviewed.v1
        summary: An examiner has seen an heir's notice and its proof. If it is not `confirmed`, the predecessor is the licensee
          again.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.inheritance-reviewed.v1"
      licence.call-name-changed.v1:
        name: xband-licensing.licence.call-name-changed.v1
        summary: 識別信号 (電波法19条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.call-name-changed.v1"
      licence.call-name-found-shared.v1:
        name: xband-licensing.licence.call-name-found-shared.v1
        summary: An earlier station has the same call name, so this one is to get another.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.call-name-found-shared.v1"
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
      licence.act-proposed.v1:
        name: xband-licensing.licence.act-proposed.v1
        summary: Notice of an adverse act (行政手続法30条). The act, if it follows, names `proposalId`.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.act-proposed.v1"
      licence.proposal-answered.v1:
        name: xband-licensing.licence.proposal-answered.v1
        summary: 弁明.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.proposal-answered.v1"
      licence.time-for-reply-ran.v1:
        name: xband-licensing.licence.time-for-reply-ran.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.time-for-reply-ran.v1"
      licence.proposal-referred.v1:
        name: xband-licensing.licence.proposal-referred.v1
        summary: "To the 電波監理審議会: all that is recorded so far."
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.proposal-referred.v1"
      licence.proposal-withdrawn.v1:
        name: xband-licensing.licence.proposal-withdrawn.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.proposal-withdrawn.v1"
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
      licence.certificate-issued.v1:
        name: xband-licensing.licence.certificate-issued.v1
        summary: 免許事項証明書 (電波法14条の2).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.certificate-issued.v1"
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
      licence.corrected.v1:
        name: xband-licensing.licence.corrected.v1
        summary: 訂正 (電波法21条).
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.corrected.v1"
      licence.renewal-refusal-set-aside.v1:
        name: xband-licensing.licence.renewal-refusal-set-aside.v1
        summary: By a ruling on an appeal. The renewal awaits a decision again.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.renewal-refusal-set-aside.v1"
      licence.reinstatement-ordered.v1:
        name: xband-licensing.licence.reinstatement-ordered.v1
        summary: "`reinstated` follows, or `reinstatement-failed` if another station came in between."
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.reinstatement-ordered.v1"
      licence.reinstatement-failed.v1:
        name: xband-licensing.licence.reinstatement-failed.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.reinstatement-failed.v1"
      licence.reinstated.v1:
        name: xband-licensing.licence.reinstated.v1
        summary: The end is set aside. The station has its channel again, and those of its restrictions that have not run out.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.reinstated.v1"
      licence.document-attached.v1:
        name: xband-licensing.licence.document-attached.v1
        summary: 添付書類. Whoever may read the file downloads it over REST.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.document-attached.v1"
      licence.document-erased.v1:
        name: xband-licensing.licence.document-erased.v1
        summary: Its bytes are gone. Delete any copy of them.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/licence.document-erased.v1"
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
      case.document-attached.v1:
        name: xband-licensing.case.document-attached.v1
        summary: 添付書類. Whoever may read the file downloads it over REST.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/case.document-attached.v1"
      case.document-erased.v1:
        name: xband-licensing.case.document-erased.v1
        summary: Its bytes are gone. Delete any copy of them.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/case.document-erased.v1"
      charge.arose.v1:
        name: xband-licensing.charge.arose.v1
        summary: A fee, a year's 電波利用料 or a late charge. `amountYen` is null until `priced` gives it.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/charge.arose.v1"
      charge.priced.v1:
        name: xband-licensing.charge.priced.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/charge.priced.v1"
      charge.overdue.v1:
        name: xband-licensing.charge.overdue.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/charge.overdue.v1"
      charge.payment-recorded.v1:
        name: xband-licensing.charge.payment-recorded.v1
        summary: With the balance that it leaves.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/charge.payment-recorded.v1"
      charge.demanded.v1:
        name: xband-licensing.charge.demanded.v1
        summary: 督促.
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/charge.demanded.v1"
      charge.waived.v1:
        name: xband-licensing.charge.waived.v1
        headers:
          type: object
          properties:
            content-type:
              const: application/cloudevents+json
          required:
            - content-type
        payload:
          $ref: "#/components/schemas/charge.waived.v1"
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
      amend-application.v1:
        name: xband-licensing.amend-application.v1
        summary: Amend (申請の補正), as POST /v1/applications/{id}/amendments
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
      reopen-screening.v1:
        name: xband-licensing.reopen-screening.v1
        summary: Screen again (再審査), as POST /v1/applications/{id}/rescreening
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/reopen-screening.v1"
      submit-application.v1:
        name: xband-licensing.submit-application.v1
        summary: Submit an application (免許の申請, 6条), as POST /v1/applications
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
      withdraw-application.v1:
        name: xband-licensing.withdraw-application.v1
        summary: Withdraw (申請の取下げ), as POST /v1/applications/{id}/withdrawal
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
      record-periodic-inspection.v1:
        name: xband-licensing.record-periodic-inspection.v1
        summary: Record a periodic inspection (定期検査の記録, 73条1項), as POST /v1/licences/{id}/periodic-inspections
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/record-periodic-inspection.v1"
      notify-completion.v1:
        name: xband-licensing.notify-completion.v1
        summary: Give notice of completion (落成の届出, 10条、18条), as POST /v1/licences/{id}/completion
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/notify-completion.v1"
      record-inspection.v1:
        name: xband-licensing.record-inspection.v1
        summary: Record an inspection (検査結果の記録, 10条、12条、18条), as POST /v1/licences/{id}/inspections
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/record-inspection.v1"
      request-renewal.v1:
        name: xband-licensing.request-renewal.v1
        summary: Apply for renewal (再免許の申請, 免許手続規則18条), as POST /v1/licences/{id}/renewal
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/request-renewal.v1"
      register-incumbents.v1:
        name: xband-licensing.register-incumbents.v1
        summary: Register stations licensed elsewhere (既設局の登録), as POST /v1/incumbents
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
      report-cs-interference.v1:
        name: xband-licensing.report-cs-interference.v1
        summary: Report interference to CS reception (CS 放送の受信障害の登録, 注2), as POST /v1/cases
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/report-cs-interference.v1"
      record-payment.v1:
        name: xband-licensing.record-payment.v1
        summary: Record a payment (納付の記録, 103条、103条の2), as POST /v1/charges/{id}/payments
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/record-payment.v1"
      file-coordination.v1:
        name: xband-licensing.file-coordination.v1
        summary: File another licensee's consent (調整結果の提出, 審査基準 (エ)), as POST /v1/applications/{id}/coordinations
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
      explain-application.v1:
        name: xband-licensing.explain-application.v1
        summary: Answer with a document or an explanation (書類・説明の提出, 7条6項), as POST /v1/applications/{id}/explanation
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/explain-application.v1"
      demand-payment.v1:
        name: xband-licensing.demand-payment.v1
        summary: Demand payment (督促, 103条の2), as POST /v1/charges/{id}/demand
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/demand-payment.v1"
      retire-incumbent.v1:
        name: xband-licensing.retire-incumbent.v1
        summary: Retire an incumbent (既設局の廃止), as POST /v1/incumbents/{id}/retirement
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role registrar'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/retire-incumbent.v1"
      close-station.v1:
        name: xband-licensing.close-station.v1
        summary: Close the station (無線局の廃止, 22条、23条), as POST /v1/licences/{id}/closure
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/close-station.v1"
      correct-licence.v1:
        name: xband-licensing.correct-licence.v1
        summary: Correct a name or an address (免許記録の訂正, 21条、免許手続規則22条), as POST /v1/licences/{id}/corrections
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/correct-licence.v1"
      file-succession.v1:
        name: xband-licensing.file-succession.v1
        summary: File a succession (承継の届出・申請, 20条), as POST /v1/licences/{id}/succession
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/file-succession.v1"
      reply-to-proposal.v1:
        name: xband-licensing.reply-to-proposal.v1
        summary: Reply to a proposal (弁明書の提出, 行政手続法29条), as POST /v1/licences/{id}/proposals/{proposalId}/reply
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/reply-to-proposal.v1"
      request-change.v1:
        name: xband-licensing.request-change.v1
        summary: Request or order a change (変更の申請, 9条、17条、19条、71条), as POST /v1/licences/{id}/changes
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/request-change.v1"
      withdraw-change.v1:
        name: xband-licensing.withdraw-change.v1
        summary: Give up a permitted change (許可された変更の取りやめ), as POST /v1/licences/{id}/change-withdrawal
        headers:
          type: object
          properties:
            authorization:
              type: string
              description: '"Bearer <token>", with the role applicant or examiner'
          required:
            - authorization
        payload:
          $ref: "#/components/schemas/withdraw-change.v1"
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
    application.owner-changed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.owner-changed.v1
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
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - applicationId
                - on
    application.appeal-filed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.appeal-filed.v1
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
                appealId:
                  type: string
                against:
                  type: string
                  enum:
                    - refusal
                    - grant
                    - revocation
                    - suspension
                    - restriction
                    - emission_stop
                    - order
                    - renewal_refusal
                    - succession_refusal
                    - other
                filedOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - applicationId
                - appealId
                - against
                - filedOn
    application.appeal-referred.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.appeal-referred.v1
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
                appealId:
                  type: string
                referredOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - applicationId
                - appealId
                - referredOn
    application.appeal-ruled.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.appeal-ruled.v1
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
                appealId:
                  type: string
                outcome:
                  type: string
                  enum:
                    - upheld
                    - rejected
                    - dismissed
                    - withdrawn
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - applicationId
                - appealId
                - outcome
                - on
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
    application.explained.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.explained.v1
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
                documentIds:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - applicationId
                - documentIds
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
    application.refusal-set-aside.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.refusal-set-aside.v1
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
                appealId:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - appealId
    application.corrected.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.corrected.v1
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
    application.document-attached.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.document-attached.v1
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
                documentId:
                  type: string
                kind:
                  type: string
                  enum:
                    - cs_coordination
                    - consent
                    - measurement
                    - survey
                    - proof
                    - other
                bytes:
                  type: number
                sha256:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - documentId
                - kind
                - bytes
                - sha256
    application.document-erased.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.application.document-erased.v1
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
                documentId:
                  type: string
              required:
                - stationId
                - revision
                - applicationId
                - documentId
    licence.owner-changed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.owner-changed.v1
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
    licence.appeal-filed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.appeal-filed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                appealId:
                  type: string
                against:
                  type: string
                  enum:
                    - refusal
                    - grant
                    - revocation
                    - suspension
                    - restriction
                    - emission_stop
                    - order
                    - renewal_refusal
                    - succession_refusal
                    - other
                filedOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - appealId
                - against
                - filedOn
    licence.appeal-referred.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.appeal-referred.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                appealId:
                  type: string
                referredOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - appealId
                - referredOn
    licence.appeal-ruled.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.appeal-ruled.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                appealId:
                  type: string
                outcome:
                  type: string
                  enum:
                    - upheld
                    - rejected
                    - dismissed
                    - withdrawn
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - appealId
                - outcome
                - on
    licence.periodically-inspected.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.periodically-inspected.v1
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
                nextInspectionOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
                - passed
                - nextInspectionOn
    licence.inspection-date-set.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.inspection-date-set.v1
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
                nextInspectionOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
                - nextInspectionOn
    licence.inspection-omitted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.inspection-omitted.v1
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
                nextInspectionOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - on
                - nextInspectionOn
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
    licence.adopted.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.adopted.v1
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
                assignment:
                  $ref: "#/components/schemas/PublishedAssignment"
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
                - assignment
                - conditionCodes
                - expiresOn
                - licenceNumber
                - on
                - renewalClosesOn
                - renewalOpensOn
                - startsOn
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
    licence.term-lapsed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.term-lapsed.v1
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
                proposalId:
                  type: string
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
    licence.inheritance-reviewed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.inheritance-reviewed.v1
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
                confirmed:
                  type: boolean
              required:
                - stationId
                - revision
                - on
                - confirmed
    licence.call-name-changed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.call-name-changed.v1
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
    licence.call-name-found-shared.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.call-name-found-shared.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                withStationId:
                  type: string
              required:
                - stationId
                - revision
                - withStationId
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
    licence.act-proposed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.act-proposed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                proposalId:
                  type: string
                act:
                  type: string
                  enum:
                    - suspension
                    - restriction
                    - revocation
                    - order
                ground:
                  $ref: "#/components/schemas/PublishedRevocationGround"
                replyBy:
                  $ref: "#/components/schemas/PublishedDay"
                decidedBy:
                  type: string
                  enum:
                    - bureau
                    - minister
              required:
                - stationId
                - revision
                - proposalId
                - act
                - replyBy
                - decidedBy
    licence.proposal-answered.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.proposal-answered.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                proposalId:
                  type: string
                on:
                  $ref: "#/components/schemas/PublishedDay"
                late:
                  type: boolean
              required:
                - stationId
                - revision
                - proposalId
                - on
                - late
    licence.time-for-reply-ran.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.time-for-reply-ran.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                proposalId:
                  type: string
                effectiveAt:
                  type: string
              required:
                - stationId
                - revision
                - proposalId
                - effectiveAt
    licence.proposal-referred.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.proposal-referred.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                proposalId:
                  type: string
                referredOn:
                  $ref: "#/components/schemas/PublishedDay"
                hearingOn:
                  $ref: "#/components/schemas/PublishedDay"
                answeredOn:
                  $ref: "#/components/schemas/PublishedDay"
                answer:
                  type: string
                  enum:
                    - appropriate
                    - inappropriate
                    - minor
              required:
                - stationId
                - revision
                - proposalId
                - referredOn
    licence.proposal-withdrawn.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.proposal-withdrawn.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                proposalId:
                  type: string
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - proposalId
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
                proposalId:
                  type: string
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
                proposalId:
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
    licence.certificate-issued.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.certificate-issued.v1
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
                ground:
                  $ref: "#/components/schemas/PublishedRevocationGround"
                proposalId:
                  type: string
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
    licence.corrected.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.corrected.v1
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
                fields:
                  type: array
                  items:
                    type: string
                    enum:
                      - name
                      - address
                      - siteName
              required:
                - stationId
                - revision
                - on
                - fields
    licence.renewal-refusal-set-aside.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.renewal-refusal-set-aside.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                appealId:
                  type: string
              required:
                - stationId
                - revision
                - appealId
    licence.reinstatement-ordered.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.reinstatement-ordered.v1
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
    licence.reinstatement-failed.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.reinstatement-failed.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                blockedBy:
                  type: array
                  items:
                    type: string
              required:
                - stationId
                - revision
                - blockedBy
    licence.reinstated.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.reinstated.v1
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
                setAside:
                  type: string
                  enum:
                    - refused
                    - expired
                    - closed
                    - revoked
                assignment:
                  $ref: "#/components/schemas/PublishedAssignment"
              required:
                - stationId
                - revision
                - on
                - setAside
                - assignment
    licence.document-attached.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.document-attached.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                documentId:
                  type: string
                kind:
                  type: string
                  enum:
                    - cs_coordination
                    - consent
                    - measurement
                    - survey
                    - proof
                    - other
                bytes:
                  type: number
                sha256:
                  type: string
              required:
                - stationId
                - revision
                - documentId
                - kind
                - bytes
                - sha256
    licence.document-erased.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.licence.document-erased.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                documentId:
                  type: string
              required:
                - stationId
                - revision
                - documentId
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
    case.document-attached.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.case.document-attached.v1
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
                documentId:
                  type: string
                kind:
                  type: string
                  enum:
                    - cs_coordination
                    - consent
                    - measurement
                    - survey
                    - proof
                    - other
                bytes:
                  type: number
                sha256:
                  type: string
              required:
                - stationId
                - revision
                - caseId
                - documentId
                - kind
                - bytes
                - sha256
    case.document-erased.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.case.document-erased.v1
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
                documentId:
                  type: string
              required:
                - stationId
                - revision
                - caseId
                - documentId
    charge.arose.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.charge.arose.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                chargeId:
                  type: string
                kind:
                  type: string
                  enum:
                    - application
                    - renewal
                    - completion_inspection
                    - change_inspection
                    - periodic_inspection
                    - spectrum_use
                    - late_charge
                aroseOn:
                  $ref: "#/components/schemas/PublishedDay"
                amountYen:
                  type:
                    - number
                    - "null"
                dueOn:
                  $ref: "#/components/schemas/PublishedDay"
                lateOnChargeId:
                  type: string
                  description: "Of a late charge: the charge that was paid late."
              required:
                - stationId
                - revision
                - chargeId
                - kind
                - aroseOn
                - amountYen
                - dueOn
    charge.priced.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.charge.priced.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                chargeId:
                  type: string
                amountYen:
                  type: number
                dueOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - chargeId
                - amountYen
                - dueOn
    charge.overdue.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.charge.overdue.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                chargeId:
                  type: string
                dueOn:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - chargeId
                - dueOn
    charge.payment-recorded.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.charge.payment-recorded.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                chargeId:
                  type: string
                amountYen:
                  type: number
                paidOn:
                  $ref: "#/components/schemas/PublishedDay"
                outstandingYen:
                  type: number
                overpaidYen:
                  type: number
              required:
                - stationId
                - revision
                - chargeId
                - amountYen
                - paidOn
                - outstandingYen
                - overpaidYen
    charge.demanded.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.charge.demanded.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                chargeId:
                  type: string
                on:
                  $ref: "#/components/schemas/PublishedDay"
                deadline:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - chargeId
                - on
                - deadline
    charge.waived.v1:
      allOf:
        - $ref: "#/components/schemas/CloudEvent"
        - properties:
            type:
              const: xband-licensing.charge.waived.v1
            data:
              type: object
              properties:
                stationId:
                  type: string
                revision:
                  type: number
                  description: Of the application, licence or case after the event, as in its ETag; for an incumbent, of the band ledger.
                chargeId:
                  type: string
                on:
                  $ref: "#/components/schemas/PublishedDay"
              required:
                - stationId
                - revision
                - chargeId
                - on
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
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    reopen-screening.v1:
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
          const: xband-licensing.reopen-screening.v1
        data:
          $ref: "#/components/schemas/ReasonDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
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
          description: The applicant's account
      required:
        - specversion
        - id
        - source
        - type
        - data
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
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    record-periodic-inspection.v1:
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
          const: xband-licensing.record-periodic-inspection.v1
        data:
          $ref: "#/components/schemas/PeriodicInspectionDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    notify-completion.v1:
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
          const: xband-licensing.notify-completion.v1
        data:
          $ref: "#/components/schemas/TermRequestDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    record-inspection.v1:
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
          const: xband-licensing.record-inspection.v1
        data:
          $ref: "#/components/schemas/InspectionDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    request-renewal.v1:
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
          const: xband-licensing.request-renewal.v1
        data:
          $ref: "#/components/schemas/RenewalRequestDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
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
          description: Reason
      required:
        - specversion
        - id
        - source
        - type
        - data
    report-cs-interference.v1:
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
          const: xband-licensing.report-cs-interference.v1
        data:
          $ref: "#/components/schemas/CsReportDto"
        correlationid:
          type: string
      required:
        - specversion
        - id
        - source
        - type
        - data
    record-payment.v1:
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
          const: xband-licensing.record-payment.v1
        data:
          $ref: "#/components/schemas/PaymentDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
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
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    explain-application.v1:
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
          const: xband-licensing.explain-application.v1
        data:
          $ref: "#/components/schemas/ExplanationDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    demand-payment.v1:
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
          const: xband-licensing.demand-payment.v1
        data:
          $ref: "#/components/schemas/DemandDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    retire-incumbent.v1:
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
          const: xband-licensing.retire-incumbent.v1
        data:
          $ref: "#/components/schemas/ReasonDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    close-station.v1:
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
          const: xband-licensing.close-station.v1
        data:
          $ref: "#/components/schemas/ReasonDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    correct-licence.v1:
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
          const: xband-licensing.correct-licence.v1
        data:
          $ref: "#/components/schemas/CorrectionDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    file-succession.v1:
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
          const: xband-licensing.file-succession.v1
        data:
          $ref: "#/components/schemas/SuccessionDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    reply-to-proposal.v1:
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
          const: xband-licensing.reply-to-proposal.v1
        data:
          $ref: "#/components/schemas/ReplyDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
        proposalid:
          type: string
          description: Proposal
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
        - proposalid
    request-change.v1:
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
          const: xband-licensing.request-change.v1
        data:
          $ref: "#/components/schemas/ChangeDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    withdraw-change.v1:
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
          const: xband-licensing.withdraw-change.v1
        data:
          $ref: "#/components/schemas/ReasonDto"
        correlationid:
          type: string
        subject:
          type: string
          description: The id in the route
      required:
        - specversion
        - id
        - source
        - type
        - data
        - subject
    ApplicationDto:
      type: object
      properties:
        applicant:
          description: Applicant (申請者). Whoever will hold the licence.
          allOf:
            - $ref: "#/components/schemas/ApplicantDto"
        purpose:
          type: string
          description: Purpose of the station (無線局の目的). Only 公共業務用 (public service) is allowed.
          minLength: 1
          maxLength: 500
        communicationMatter:
          type: string
          description: "Communication matter (通信事項). Only 気象業務に関する事項（気象警報に関する事項を除く。） is allowed: weather services, without
            warnings."
          minLength: 1
          maxLength: 500
        site:
          description: Site (無線設備の設置場所). Where the antenna stands. Interference with other stations is worked out from it.
          allOf:
            - $ref: "#/components/schemas/SiteDto"
        transmitter:
          description: Transmitter (送信装置). Judged by 無線設備規則 第49条の4の2の2.
          allOf:
            - $ref: "#/components/schemas/TransmitterDto"
        antenna:
          description: Antenna and feeder (空中線系). From the maker's data sheet, or as measured.
          allOf:
            - $ref: "#/components/schemas/AntennaDto"
        receiver:
          description: Receiver (受信装置). Also used to work out whether rain of 1 mm/h can be seen at 30 km.
          allOf:
            - $ref: "#/components/schemas/ReceiverDto"
        operation:
          description: Operation (運用体制). How the station is staffed, and what happens on a fault.
          allOf:
            - $ref: "#/components/schemas/OperationDto"
        csProtection:
          description: Protection of CS broadcasts (CS 放送の受信の保護). Every licence is on condition that CS reception does not suffer.
          allOf:
            - $ref: "#/components/schemas/CsProtectionDto"
        coordinations:
          description: Coordinations with other licensees (他の免許人との調整). Consents from the licensees of stations with which
            interference is over the limit, if there are any.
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
    ChangeDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        channel:
          type: integer
          description: Channel (チャンネル). Only for a change of frequency.
          minimum: 1
          maximum: 19
        swapped:
          type: boolean
          description: Swapped (入替配置). P0N below the centre and Q0N above it.
        byOrder:
          type: boolean
          description: By order (article 71) (変更命令（電波法71条）). For examiners, and only for frequency or power.
        proposalId:
          type: string
          description: "Proposal (処分の予告). Only for an order: the proposal that came before it."
          minLength: 1
          maxLength: 500
        site:
          description: Site (無線設備の設置場所). Where the antenna stands. Interference with other stations is worked out from it.
          allOf:
            - $ref: "#/components/schemas/SiteDto"
        transmitter:
          description: Transmitter (送信装置). Judged by 無線設備規則 第49条の4の2の2.
          allOf:
            - $ref: "#/components/schemas/TransmitterDto"
        antenna:
          description: Antenna and feeder (空中線系). From the maker's data sheet, or as measured.
          allOf:
            - $ref: "#/components/schemas/AntennaDto"
        receiver:
          description: Receiver (受信装置). Also used to work out whether rain of 1 mm/h can be seen at 30 km.
          allOf:
            - $ref: "#/components/schemas/ReceiverDto"
        operation:
          description: Operation (運用体制). How the station is staffed, and what happens on a fault.
          allOf:
            - $ref: "#/components/schemas/OperationDto"
        csProtection:
          description: Protection of CS broadcasts (CS 放送の受信の保護). Every licence is on condition that CS reception does not suffer.
          allOf:
            - $ref: "#/components/schemas/CsProtectionDto"
        coordinations:
          description: Coordinations with other licensees (他の免許人との調整). Consents from the licensees of stations with which
            interference is over the limit, if there are any.
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/CoordinationDto"
      required:
        - reason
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
          description: Id of the other station (相手局の識別子). As the screening report gives it.
          minLength: 1
          maxLength: 64
        channels:
          type: array
          description: Channels consented to (同意を得たチャンネル). The applicant's own channels, 1 to 19; all when left out.
          items:
            type: integer
            minimum: 1
            maximum: 19
          minItems: 1
          maxItems: 200
        reference:
          type: string
          description: Document that records the consent (同意を示す書類). Its title, date or number. An examiner will ask to see it.
          minLength: 1
          maxLength: 500
      required:
        - stationId
        - reference
      additionalProperties: false
    CorrectionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        name:
          type: string
          description: Licensee's name (免許人の氏名又は名称). Only if it changes.
          minLength: 1
          maxLength: 500
        address:
          type: string
          description: Licensee's address (免許人の住所). Only if it changes.
          minLength: 1
          maxLength: 500
        siteName:
          type: string
          description: Site name (設置場所の名称). Only if it changes.
          minLength: 1
          maxLength: 500
      required:
        - reason
      additionalProperties: false
    CsReportDto:
      type: object
      properties:
        stationId:
          type: string
          description: Station (無線局). The id of the general-purpose station suspected.
          minLength: 1
          maxLength: 500
        description:
          type: string
          description: What happened (障害の状況). As it was reported.
          minLength: 1
          maxLength: 4000
        location:
          type: string
          description: Where (障害の場所). Where reception suffered.
          minLength: 1
          maxLength: 500
        observedOn:
          type: string
          description: When (発生日). The day on which it was seen.
          format: date
      required:
        - stationId
        - description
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
    DemandDto:
      type: object
      properties:
        deadline:
          type: string
          description: Deadline of the demand (督促状で指定する期限). Tomorrow or later.
          format: date
      required:
        - deadline
      additionalProperties: false
    ExplanationDto:
      type: object
      properties:
        statement:
          type: string
          description: Explanation (説明). Your answer to what was asked. Attach any document first.
          minLength: 1
          maxLength: 4000
        documents:
          type: array
          description: Documents (添付書類). The ids of those of this file's documents that it rests on.
          items:
            type: string
            minLength: 1
            maxLength: 500
          maxItems: 50
      required:
        - statement
      additionalProperties: false
    IncumbentDto:
      type: object
      properties:
        id:
          type: string
          description: Station id (識別子). A known id replaces that station.
          minLength: 1
          maxLength: 64
        class:
          type: string
          description: Class (種別). It decides which limit protects the station.
          enum:
            - high_performance
            - general_purpose
            - other
        licensee:
          type: string
          description: Licensee (免許人). The name of whoever holds its licence.
          minLength: 1
          maxLength: 500
        site:
          description: Site (設置場所). Where the antenna stands, and how high.
          allOf:
            - $ref: "#/components/schemas/IncumbentSiteDto"
        centreFrequencyMhz:
          type: number
          description: Centre frequency (中心周波数), in MHz. The middle of the band that it receives.
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        emissions:
          description: Emissions (発射する電波). Q0N, P0N or one of each. Class other needs none.
          default: []
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/EmissionDto"
        antenna:
          description: Antenna (空中線). The gains and losses that its links are worked out from.
          allOf:
            - $ref: "#/components/schemas/IncumbentAntennaDto"
        mask:
          description: Spectrum mask (スペクトルマスク). The reference mask when left out.
          allOf:
            - $ref: "#/components/schemas/MaskDto"
        observationRadiusKm:
          type: number
          description: Observation radius (観測半径), in km. High-performance radars only.
          minimum: 0.000001
          maximum: 1000
          exclusiveMinimum: 0
        interferenceLimitDbm:
          type: number
          description: Interference limit (許容干渉電力), in dBm. Class other only, and required of it.
          minimum: -300
          maximum: 100
        receiveBandwidthMhz:
          type: number
          description: Receive bandwidth (受信帯域幅), in MHz. Class other only, and required of it.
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
    InspectionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        passed:
          type: boolean
          description: Passed (検査に合格). A failed inspection can be repeated.
        byRegisteredInspector:
          type: boolean
          description: On a registered inspector's papers (登録検査等事業者の点検による). The papers of a registered inspector stand in for part
            of the inspection.
        operatorQualification:
          type: string
          description: The radio operator's qualification (無線従事者の資格). 第二級陸上特殊無線技士 or higher.
          minLength: 1
          maxLength: 500
        receiverEmissionNw:
          type: number
          description: The receiver's own emission (受信設備が副次的に発する電波), in nW. At most 4 nW.
          minimum: 0
          maximum: 1000000000
        measurements:
          description: Measurements (測定値). One for each emission. With a figure outside its limit, the inspection cannot be passed.
          maxItems: 20
          type: array
          items:
            $ref: "#/components/schemas/MeasurementDto"
      required:
        - reason
        - passed
      additionalProperties: false
    PaymentDto:
      type: object
      properties:
        amountYen:
          type: integer
          description: Amount paid (納付額), in yen. A part, or more than is owed, is recorded as it is.
          minimum: 1
          maximum: 1000000000
        paidOn:
          type: string
          description: Paid on (納付日). Today or earlier.
          format: date
        reference:
          type: string
          description: Reference (収納番号). The finance system's own number for this payment. A repeated report counts once.
          minLength: 1
          maxLength: 500
      required:
        - amountYen
        - paidOn
        - reference
      additionalProperties: false
    PeriodicInspectionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        passed:
          type: boolean
          description: Passed (検査に合格). A failed inspection can be repeated.
        byRegisteredInspector:
          type: boolean
          description: On a registered inspector's papers (登録検査等事業者の点検による). The papers of a registered inspector stand in for part
            of the inspection.
        operatorQualification:
          type: string
          description: The radio operator's qualification (無線従事者の資格). 第二級陸上特殊無線技士 or higher.
          minLength: 1
          maxLength: 500
        receiverEmissionNw:
          type: number
          description: The receiver's own emission (受信設備が副次的に発する電波), in nW. At most 4 nW.
          minimum: 0
          maximum: 1000000000
        measurements:
          description: Measurements (測定値). One for each emission. With a figure outside its limit, the inspection cannot be passed.
          maxItems: 20
          type: array
          items:
            $ref: "#/components/schemas/MeasurementDto"
        feeDueOn:
          type: string
          description: The fee is due on (検査手数料の納付期限). Within 30 days when left out.
          format: date
      required:
        - reason
        - passed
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
    PublishedRevocationGround:
      type: string
      enum:
        - idle
        - fraud
        - disobedience
        - conviction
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
        awaitingRenewal:
          type: boolean
          description: Its term has ended and its renewal is undecided. It may not operate, so its status is `suspended`.
        openCaseNotes:
          type: array
          items:
            type: string
          description: The notes under which a case is open against it.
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
    RenewalRequestDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        requestedExpiresOn:
          type: string
          description: Requested expiry (希望する免許の有効期間の満了日). Only for a shorter term than the law allows.
          format: date
        observesWeatherAsBusiness:
          type: boolean
          description: Observes the weather as a business (気象の観測を業としている). As last declared when left out.
        disqualified:
          type: boolean
          description: Disqualified under article 5 (欠格事由（電波法5条）に該当する). As last declared when left out.
      required:
        - reason
      additionalProperties: false
    ReplyDto:
      type: object
      properties:
        statement:
          type: string
          description: Statement (弁明). What you say to the facts, and to the act proposed.
          minLength: 1
          maxLength: 20000
        documents:
          type: array
          description: Documents (添付書類). The ids of those of this file's documents that it rests on.
          items:
            type: string
            minLength: 1
            maxLength: 500
          maxItems: 50
      required:
        - statement
      additionalProperties: false
    SuccessionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        kind:
          type: string
          description: Kind (承継の原因). An heir gives notice. The others need permission.
          enum:
            - inheritance
            - merger
            - split
            - transfer
        successor:
          description: Successor (承継人). Whoever is to hold the licence from then on.
          allOf:
            - $ref: "#/components/schemas/ApplicantDto"
        owner:
          type: string
          description: The successor's account (承継人のアカウント). It will own the licence.
          minLength: 1
          maxLength: 500
        proof:
          type: string
          description: Proof (事実を証する書面). The documents that show it, such as a family register or a contract.
          minLength: 1
          maxLength: 500
      required:
        - reason
        - kind
        - successor
        - owner
      additionalProperties: false
    TermRequestDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        requestedExpiresOn:
          type: string
          description: Requested expiry (希望する免許の有効期間の満了日). Only for a shorter term than the law allows.
          format: date
        byRegisteredInspector:
          type: boolean
          description: On a registered inspector's papers (登録検査等事業者の点検による). The papers of a registered inspector stand in for part
            of the inspection.
      required:
        - reason
      additionalProperties: false
    AntennaDto:
      type: object
      properties:
        gainDbi:
          type: number
          description: Main-beam gain (主指向方向の利得), in dBi. Over an isotropic antenna. The rule allows an EIRP of 89 dBm, or 92 dBm
            for dual polarisation.
          minimum: -150
          maximum: 150
        gainAt3DegDbi:
          type: number
          description: Gain from 3° off the beam (主指向方向から 3 度以上離れた方向の利得), in dBi. The greatest in that range, as a gain and not
            relative to the main beam.
          minimum: -150
          maximum: 150
        gainBeyond15DegDbi:
          type: number
          description: Gain from 15° off the beam (主指向方向から 15 度以上離れた方向の利得), in dBi. The greatest in that range. Interference is
            worked out from it. Side lobes 35 dB under a beam of 35 dBi are 0 dBi.
          minimum: -150
          maximum: 150
        beamwidthDeg:
          type: number
          description: Horizontal beamwidth (水平面のビーム幅), in degrees. Between the half-power points. The rule allows 4.5°.
          minimum: 0.000001
          maximum: 360
          exclusiveMinimum: 0
        crossPolarDiscriminationDb:
          type: number
          description: Cross-polar discrimination (交差偏波識別度), in dB. As a positive figure. The rule asks for 25 dB or more.
          minimum: 0
          maximum: 120
        transmitLossDb:
          type: number
          description: Transmit loss (送信系の損失), in dB. Feeder and radome together, one way, from the transmitter outward.
          minimum: 0
          maximum: 200
        receiveLossDb:
          type: number
          description: Receive loss (受信系の損失), in dB. Radome and feeder together, one way, as far as the receiver.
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
          description: Name (氏名又は名称). For a corporation, its registered name. The licence record shows it as typed.
          minLength: 1
          maxLength: 500
        kind:
          type: string
          description: Kind of applicant (申請者の区分). National and local government may not open a general-purpose radar.
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
        corporateNumber:
          type: string
          description: Corporate number (法人番号). The 13 digits from the National Tax Agency. A company must have one; an individual
            has none.
          pattern: ^[0-9]{13}$
        address:
          type: string
          description: Address (住所). For a body, that of its head office.
          minLength: 1
          maxLength: 500
        observesWeatherAsBusiness:
          type: boolean
          description: Observes the weather as a business (気象の観測を業としている). Only such an applicant may open this kind of station.
        disqualified:
          type: boolean
          description: "A ground of disqualification applies (欠格事由に該当する). Under 電波法5条: being a foreign person or body, say, or
            within two years of a sentence under the Act or of a revocation."
        foreignRepresentative:
          type: boolean
          description: Its representative is foreign (代表者が外国人等である). For a body only. Foreign means a person without Japanese
            nationality, a foreign government or its representative, or a foreign body.
        foreignOfficersShare:
          type: number
          description: "Foreign share of its officers (役員に占める外国人等の割合). For a body only, from 0 to 1: 25 % is 0.25. A third or more
            disqualifies it."
          minimum: 0
          maximum: 1
        foreignVotingShare:
          type: number
          description: "Foreign share of its voting rights (議決権に占める外国人等の割合). For a body only, from 0 to 1: 25 % is 0.25. A third
            or more disqualifies it."
          minimum: 0
          maximum: 1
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
      description: Of an application, any other file, or a retired incumbent.
    CsProtectionDto:
      type: object
      properties:
        areaChecked:
          type: boolean
          description: The area where reception could suffer was checked (妨害を与えるおそれのある範囲を確認した). CS converters can take this band
            for a broadcast, as an image frequency.
        coordinationDocuments:
          type: array
          description: Documents on the coordination of operation (運用調整に関する資料). The title of each, and at least one. An examiner
            reads them.
          items:
            type: string
            minLength: 1
            maxLength: 500
          maxItems: 200
        powerLimitAvailable:
          type: boolean
          description: Power can be limited if reception suffers (妨害が生じた場合に送信電力を制限できる). Required, to protect CS reception.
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
          description: Class of emission (電波の型式). Q0N or P0N.
          enum:
            - Q0N
            - P0N
        frequencyMhz:
          type: number
          description: Frequency (周波数), in MHz. Of this carrier.
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        peakPowerW:
          type: number
          description: Peak power (空中線電力), in W. Both polarisations together.
          minimum: 0.000001
          maximum: 1000000000
          exclusiveMinimum: 0
        spectrum:
          description: Spectrum (スペクトル). As measured.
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
          description: Antenna gain (空中線利得), in dBi. Of the main beam.
          minimum: -150
          maximum: 150
        gainBeyond15DegDbi:
          type: number
          description: Gain beyond 15° (15度以遠利得), in dBi. Required of a radar. For class other, the antenna gain when left out.
          minimum: -150
          maximum: 150
        transmitLossDb:
          type: number
          description: Transmit loss (送信損失), in dB. Required of a radar. For class other, 0 when left out.
          minimum: 0
          maximum: 200
        receiveLossDb:
          type: number
          description: Receive loss (受信損失), in dB. Of the feeder, from the antenna to the receiver.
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
          description: Site name (設置場所の名称). A name that tells it from other stations, such as that of the observatory.
          minLength: 1
          maxLength: 500
        prefecture:
          type: string
          description: Prefecture (都道府県). It decides which regional bureau is in charge.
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
          description: Municipality (市区町村). The public register shows the site no more closely than this.
          minLength: 1
          maxLength: 500
        latitude:
          description: Latitude (緯度). 20–46°N, as decimals (35.681194) or as 35°40′52.3″.
          oneOf:
            - type: number
            - type: string
        longitude:
          description: Longitude (経度). 122–154°E, as decimals (139.767111) or as 139°46′01.6″.
          oneOf:
            - type: number
            - type: string
        datum:
          type: string
          description: Datum (測地系). JGD2011 when left out. Figures on the old Tokyo Datum lie some 450 m off, and are converted.
          enum:
            - JGD2011
            - JGD2000
            - WGS84
            - Tokyo
            - JGD2024
        groundElevationM:
          type: number
          description: Ground height (地盤の標高), in m. Of the ground itself above sea level, without any building or tower. It is
            checked against the terrain.
          minimum: -5
          maximum: 10000
        antennaHeightM:
          type: number
          description: Antenna height (空中線の地上高), in m. From the ground to the centre of the antenna, with any building or tower.
          maximum: 10000
          exclusiveMinimum: 0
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
          description: Attenuation from ±3.75 MHz (離調 ±3.75 MHz 以上での減衰量), in dB. Toward the next channel, as a positive figure.
            The rule asks for 50 dB or more.
          minimum: 0
          maximum: 120
        alternateDb:
          type: number
          description: Attenuation from ±8.75 MHz (離調 ±8.75 MHz 以上での減衰量), in dB. Toward every channel beyond the next. The rule
            asks for 60 dB or more.
          minimum: 0
          maximum: 120
      required:
        - adjacentDb
        - alternateDb
      additionalProperties: false
    MeasurementDto:
      type: object
      properties:
        type:
          type: string
          description: Emission (電波の型式). The one that was measured.
          enum:
            - Q0N
            - P0N
        frequencyMhz:
          type: number
          description: Frequency (周波数), in MHz. Within 20 ppm of the designated frequency.
          maximum: 100000
          exclusiveMinimum: 0
        occupiedBandwidthMhz:
          type: number
          description: Occupied bandwidth (占有周波数帯幅), in MHz. At most 2.5 MHz.
          maximum: 10000
          exclusiveMinimum: 0
        peakPowerW:
          type: number
          description: Peak power (空中線電力（尖頭電力）), in W. Within +20 % and −50 % of that designated.
          minimum: 0
          maximum: 10000000
        outOfBandDb:
          type: number
          description: Out-of-band attenuation (帯域外領域における減衰量), in dB. Under the mean power, as a positive figure.
          minimum: 0
          maximum: 300
        spuriousDb:
          type: number
          description: Spurious attenuation (スプリアス領域における減衰量), in dB. Under the peak power, as a positive figure.
          minimum: 0
          maximum: 300
      required:
        - type
      additionalProperties: false
    OperationDto:
      type: object
      properties:
        faultAlert:
          type: boolean
          description: The radio operator is alerted to a fault at once (障害を無線従事者に速報する手段がある). By an automatic message, say.
            Required whether or not the station is attended.
        unmanned:
          type: boolean
          description: The station is unmanned (無人方式である). No radio operator is stationed at the site.
        operatorArrivalHours:
          type: number
          description: Time for the radio operator to arrive (無線従事者の到着に要する時間), in hours. For the appointed operator to reach the
            site; 0 if stationed there.
          minimum: 0
          maximum: 10000
        switchover:
          type: string
          description: Switchover to spare equipment or a spare line (予備の設備又は回線への切換え). An unmanned station over 3 hours away needs
            it, automatic or remote.
          enum:
            - automatic
            - remote
            - none
        restrictedAccess:
          type: boolean
          description: Only its staff can enter (取扱者以外の立入りを制限している). By a fence or a lock, say. Required of an unmanned station.
        remoteControlled:
          type: boolean
          description: The station is remote-controlled (遠隔操作を行う). The equipment is operated from somewhere other than its site.
        controlLine:
          type: boolean
          description: The site can have a control line (遠隔操作に必要な連絡線等を設置できる). Required of a remote-controlled station.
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
          description: Equivalent noise bandwidth (等価雑音帯域幅), in MHz. The rule asks for exactly 1.2 MHz.
          minimum: 0.000001
          maximum: 100000
          exclusiveMinimum: 0
        noiseFigureDb:
          type: number
          description: Noise figure (雑音指数), in dB. Without the feeder loss. The rule allows 4 dB.
          minimum: 0
          maximum: 200
        sharesAntenna:
          type: boolean
          description: It receives on the transmitting antenna (送信空中線と同一の空中線で受信する). A separate receiving antenna is not allowed.
        rangeResolutionM:
          type: number
          description: Range resolution (距離分解能), in m. The rule says '150 m or more'. A pulse of 1 µs gives 150 m.
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        emissionNw:
          type: number
          description: Receiver emission (副次的に発する電波の強度), in nW. What the receiver itself gives off. The rule allows 4 nW. If left
            out, the inspection measures it.
          minimum: 0
          maximum: 1000000000
        rejection:
          description: Interference rejection (干渉除去機能). All three are required. An examiner judges an equivalent.
          allOf:
            - $ref: "#/components/schemas/RejectionDto"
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
          description: Site name (設置場所の名称). A name that tells it from other stations, such as that of the observatory.
          minLength: 1
          maxLength: 500
        prefecture:
          type: string
          description: Prefecture (都道府県). It decides which regional bureau is in charge.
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
          description: Municipality (市区町村). The public register shows the site no more closely than this.
          minLength: 1
          maxLength: 500
        latitude:
          description: Latitude (緯度). 20–46°N, as decimals (35.681194) or as 35°40′52.3″.
          oneOf:
            - type: number
            - type: string
        longitude:
          description: Longitude (経度). 122–154°E, as decimals (139.767111) or as 139°46′01.6″.
          oneOf:
            - type: number
            - type: string
        datum:
          type: string
          description: Datum (測地系). JGD2011 when left out. Figures on the old Tokyo Datum lie some 450 m off, and are converted.
          enum:
            - JGD2011
            - JGD2000
            - WGS84
            - Tokyo
            - JGD2024
        groundElevationM:
          type: number
          description: Ground height (地盤の標高), in m. Of the ground itself above sea level, without any building or tower. It is
            checked against the terrain.
          minimum: -5
          maximum: 10000
        antennaHeightM:
          type: number
          description: Antenna height (空中線の地上高), in m. From the ground to the centre of the antenna, with any building or tower.
          maximum: 10000
          exclusiveMinimum: 0
        nearestPublicAccessM:
          type: number
          description: Distance to the nearest place that people use (人が通常出入りする場所までの距離), in m. From the antenna to where anyone
            but its staff normally gathers or passes. It is compared with the safe distance.
          minimum: 0
          maximum: 1000000
      required:
        - name
        - prefecture
        - municipality
        - latitude
        - longitude
        - groundElevationM
        - antennaHeightM
      additionalProperties: false
    TransmitterDto:
      type: object
      properties:
        polarisation:
          type: string
          description: Polarisation (偏波). Dual polarisation is allowed 3 dB more power and EIRP.
          enum:
            - horizontal
            - vertical
            - dual
        solidState:
          type: boolean
          description: The final amplifier is solid-state (終段増幅器に固体素子を用いる). A magnetron or a klystron is not allowed.
        sectorBlanking:
          type: boolean
          description: It can stop or limit emission toward a direction (特定の方向への発射を停止又は制限できる). Sector blanking or the like. The
            rule requires it.
        prfHz:
          type: number
          description: Pulse repetition frequency (パルス繰り返し周波数), in Hz. The highest, if there are several. The rule allows 5,000
            Hz, and a duty cycle of 10 %.
          minimum: 0.000001
          maximum: 10000000
          exclusiveMinimum: 0
        mask:
          description: Spectrum mask (変調波スペクトル（マスク）). How far the power falls away from the centre frequency.
          allOf:
            - $ref: "#/components/schemas/MaskDto"
        emissions:
          description: Emissions (発射する電波). Q0N, P0N or one of each. The screening assigns their frequencies.
          minItems: 1
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/DeclaredEmissionDto"
        frequencyTolerancePpm:
          type: number
          description: Frequency tolerance (周波数の偏差), in ppm. The most that a carrier strays from its frequency. The rule allows 20
            ppm. If left out, the inspection measures it.
          minimum: 0
          maximum: 1000000
        outOfBandDb:
          type: number
          description: Out-of-band attenuation (帯域外領域における減衰量), in dB. Under the mean power, as a positive figure. The rule asks
            for 40 dB or more. If left out, the inspection measures it.
          minimum: 0
          maximum: 200
        spuriousDb:
          type: number
          description: Spurious attenuation (スプリアス領域における減衰量), in dB. Under the peak power, as a positive figure. The rule asks for
            60 dB or, at 50 W or less, enough to leave 50 µW. If left out, the inspection measures it.
          minimum: 0
          maximum: 200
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
          description: Emission type (電波の型式). Q0N observes far; P0N covers the near range in which Q0N is blind.
          enum:
            - Q0N
            - P0N
        peakPowerW:
          type: number
          description: Peak power (空中線電力（尖頭電力）), in W. Both polarisations together. The rule allows 200 W, or 400 W for dual
            polarisation.
          minimum: 0.000001
          maximum: 1000000000
          exclusiveMinimum: 0
        maxPowerPerPolarisationW:
          type: number
          description: Greatest power in one polarisation (一偏波当たりの最大電力), in W. For dual polarisation; half the peak power when
            left out. The rule allows 200 W.
          minimum: 0.000001
          maximum: 1000000000
          exclusiveMinimum: 0
        pulseWidthUs:
          type: number
          description: Pulse width (パルス幅), in µs. Before pulse compression. The rule allows 1–5 µs for P0N and 20–50 µs for Q0N.
          minimum: 0.000001
          maximum: 1000000
          exclusiveMinimum: 0
        occupiedBandwidthMhz:
          type: number
          description: Occupied bandwidth (占有周波数帯幅), in MHz. The width that holds 99 % of the power. The rule allows 2.5 MHz. If
            left out, the inspection measures it.
          minimum: 0.000001
          maximum: 100000
          exclusiveMinimum: 0
        spectrum:
          description: Measured spectrum (実測スペクトル). Give it to be credited with more attenuation than the mask. If the channel
            rests on it, an examiner will ask for the measurement.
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
          description: Removal of isolated points from the polar image (極座標画像孤立点処理). Drops a signal that stands alone when the
            polar image is drawn.
          enum:
            - provided
            - equivalent
            - none
        pulseAveraging:
          type: string
          description: Averaging over pulses (多反射区間平均化処理). Averages the echoes of several pulses, range by range.
          enum:
            - provided
            - equivalent
            - none
        averagedPulses:
          type: integer
          description: Pulses averaged (平均化するパルスの数). Required when averaging is provided. The rule asks for 5 or more.
          minimum: 0
          maximum: 1000000
        threePulseIsolatedPoint:
          type: string
          description: Removal of isolated points over three pulses (三反射区間孤立点除去処理). Compares the echoes of three pulses in a row,
            and drops a signal that stands alone.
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
          description: Offset (離調周波数), in MHz. From this emission's own carrier, not from the centre of the channel.
          minimum: 1.25
          maximum: 100000
        attenuationDb:
          type: number
          description: Attenuation (減衰量), in dB. The least that holds at this offset and beyond, on both sides.
          minimum: 0
          maximum: 120
      required:
        - offsetMhz
        - attenuationDb
      additionalProperties: false
