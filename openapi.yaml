# Generated from the code by "npm run openapi".
openapi: 3.1.0
info:
  title: xband-licensing
  description: >-
    Licensing of 9.7 GHz general-purpose weather radars (汎用型気象レーダー).


    **To call it**, run `npx xband-licensing token --role examiner --role registrar --subject me` beside the service,
    and paste

    the token under **Authorize**. A command is a legal record, so this document gives no command an id or a body: its
    **Schema**

    explains each field. The examples of the dry runs are invented, and store nothing. For commands that run as they
    stand, start

    `npx xband-licensing demo` and open its console.
  version: 0.1.0
  contact: {}
tags:
  - name: Applications
    description: From submission to grant or refusal (申請・審査)
  - name: Register
    description: Stations in the band (無線局登録簿)
  - name: Dry runs
    description: Questions that store nothing
  - name: Reports
    description: Pages to read and print
  - name: Incumbents
    description: Stations licensed elsewhere (既設局)
  - name: Licences
    description: From provisional licence to expiry (予備免許・免許)
  - name: Supervision
    description: Orders and sanctions (監督)
  - name: Cases
    description: The two notes enforced (注1・注2)
  - name: Charges
    description: Fees and the spectrum user fee (手数料・電波利用料)
  - name: Documents
    description: Evidence on a file (添付書類)
  - name: Events
    description: The log
  - name: Operations
    description: Health, metrics and parked work
paths:
  /v1/applications:
    post:
      description: |-
        It is screened in the order of filing, and a channel is held for it if it meets the criteria.

        Roles: applicant, examiner, admin.
      operationId: submitApplication
      parameters:
        - name: onBehalfOf
          required: false
          in: query
          schema:
            type: string
            minLength: 1
            maxLength: 500
          description: "The applicant's account. For an examiner who files for an applicant: who will own the file."
        - $ref: "#/components/parameters/Idempotency-Key"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ApplicationDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "202":
          description: Submit an application (免許の申請, 6条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Submit an application (免許の申請, 6条)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
    get:
      operationId: listApplications
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: status
          required: false
          in: query
          description: Status (状態). Only those in this status.
          schema:
            type: string
            enum:
              - submitted
              - awaiting_decision
              - needs_correction
              - granted
              - refused
              - withdrawn
      responses:
        "200":
          description: List applications, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationPage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List applications, oldest first
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}:
    get:
      operationId: readApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: prefer
          in: header
          description: "`wait=N` waits up to N seconds while the status is `submitted`"
          required: false
          schema:
            type: string
            example: wait=10
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: Read an application and its screening
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "304":
          description: The ETag in If-None-Match still holds
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Read an application and its screening
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/grant:
    post:
      description: >-
        A new station gets its provisional licence, and a change its permission. Either carries 注1 and 注2.


        Read the application first. Give `screening.id` as `screeningId`, and an accepting finding for each criterion in
        `needsReview`.


        Roles: examiner, admin.
      operationId: grantApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GrantDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Grant (予備免許・許可, 8条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Grant (予備免許・許可, 8条)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/stations:
    get:
      operationId: searchStations
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: class
          required: false
          in: query
          description: Class (種別). Only high-performance radars, general-purpose radars or other systems.
          schema:
            type: string
            enum:
              - high_performance
              - general_purpose
              - other
        - name: channel
          required: false
          in: query
          description: Channel (チャンネル). From 1 to 19. An incumbent has none.
          schema:
            minimum: 1
            maximum: 19
            type: integer
        - name: prefecture
          required: false
          in: query
          description: Prefecture (都道府県). That of the site, such as 山梨県.
          schema:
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
        - name: bureau
          required: false
          in: query
          description: Bureau (総合通信局). By name or by letter.
          schema:
            type: string
            enum:
              - 北海道総合通信局
              - J
              - 東北総合通信局
              - I
              - 関東総合通信局
              - A
              - 信越総合通信局
              - B
              - 北陸総合通信局
              - D
              - 東海総合通信局
              - C
              - 近畿総合通信局
              - E
              - 中国総合通信局
              - F
              - 四国総合通信局
              - G
              - 九州総合通信局
              - H
              - 沖縄総合通信事務所
              - O
        - name: status
          required: false
          in: query
          description: Status (状態). Those that hold a frequency when left out.
          schema:
            maxItems: 200
            type: array
            items:
              type: string
              enum:
                - in_service
                - retired
                - provisional
                - licensed
                - suspended
                - refused
                - expired
                - closed
                - revoked
                - all
        - name: origin
          required: false
          in: query
          description: Origin (登録の経緯). `incumbent` is licensed elsewhere. `granted` has its licence here, be it adopted from paper.
          schema:
            type: string
            enum:
              - incumbent
              - granted
        - name: licensee
          required: false
          in: query
          description: Licensee (免許人). Any part of the name.
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - name: expiresFrom
          required: false
          in: query
          description: Expires on or after (満了日（以降）). By the last day of the term.
          schema:
            format: date
            type: string
        - name: expiresTo
          required: false
          in: query
          description: Expires on or before (満了日（以前）). By the last day of the term.
          schema:
            format: date
            type: string
        - name: latitude
          required: false
          in: query
          description: Latitude (緯度), in °. The centre of a search by distance.
          schema:
            minimum: -90
            maximum: 90
            type: number
        - name: longitude
          required: false
          in: query
          description: Longitude (経度), in °. The centre of a search by distance.
          schema:
            minimum: -180
            maximum: 180
            type: number
        - name: radiusKm
          required: false
          in: query
          description: Radius (半径), in km. Give it together with latitude and longitude.
          schema:
            minimum: 0
            maximum: 20000
            type: number
        - name: asOf
          required: false
          in: query
          description: As of (基準日時). The register as it stood at this instant.
          schema:
            format: date-time
            type: string
      responses:
        "200":
          description: "Search the register: incumbents and granted stations"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StationPage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: "Search the register: incumbents and granted stations"
      tags:
        - Register
      x-roles:
        - reader
        - examiner
        - registrar
        - applicant
        - admin
      security:
        - bearer: []
      description: "Roles: reader, examiner, registrar, applicant, admin."
  /v1/events:
    get:
      operationId: readFeed
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
      responses:
        "200":
          description: Every event, in log order
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FeedPage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Every event, in log order
      tags:
        - Events
      x-roles:
        - reader
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: reader, examiner, admin."
  /health/live:
    get:
      operationId: checkLive
      parameters: []
      responses:
        "200":
          description: The process answers
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        "400":
          $ref: "#/components/responses/BadRequest"
      summary: The process answers
      tags:
        - Operations
      x-roles: public
      security: []
      description: Needs no token.
  /health/ready:
    get:
      operationId: checkReady
      parameters: []
      responses:
        "200":
          description: The store takes writes and the read models have caught up
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        "400":
          $ref: "#/components/responses/BadRequest"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The store takes writes and the read models have caught up
      tags:
        - Operations
      x-roles: public
      security: []
      description: Needs no token.
  /metrics:
    get:
      operationId: readMetrics
      parameters: []
      responses:
        "200":
          description: Prometheus metrics
          content:
            text/plain: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Prometheus metrics
      tags:
        - Operations
      x-roles:
        - reader
        - admin
      security:
        - bearer: []
      description: "Roles: reader, admin."
  /v1/admin/parked:
    get:
      operationId: listParked
      parameters: []
      responses:
        "200":
          description: Work that keeps failing
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ParkedJobs"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Work that keeps failing
      tags:
        - Operations
      x-roles:
        - admin
      security:
        - bearer: []
      description: "Roles: admin."
  /v1/admin/parked/retry:
    post:
      operationId: retryParked
      parameters:
        - $ref: "#/components/parameters/Idempotency-Key"
      responses:
        "200":
          description: Try all parked work now, and list what still fails
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ParkedJobs"
          headers:
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Try all parked work now, and list what still fails
      tags:
        - Operations
      x-roles:
        - admin
      security:
        - bearer: []
      description: "Roles: admin."
  /v1/applications/{id}/amendments:
    post:
      description: |-
        It replaces all that was filed, and is screened again.

        Roles: applicant, examiner, admin.
      operationId: amendApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ApplicationDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "202":
          description: Amend (申請の補正)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Amend (申請の補正)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/channel:
    post:
      description: |-
        It is screened again on that channel. The reason is recorded against the usable channels passed over.

        Roles: examiner, admin.
      operationId: assignChannel
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChannelDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Assign another channel (チャンネルの指定, 審査基準 (イ))
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Assign another channel (チャンネルの指定, 審査基準 (イ))
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/conditions:
    post:
      description: |-
        It joins 注1 and 注2. Nothing removes or edits a condition.

        Roles: examiner, admin.
      operationId: attachCondition
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConditionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Attach a condition (条件の付加, 104条の2)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Attach a condition (条件の付加, 104条の2)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/rescreening:
    post:
      description: |-
        It is screened against the band as it is now.

        Roles: applicant, examiner, admin.
      operationId: reopenScreening
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "202":
          description: Screen again (再審査)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Screen again (再審査)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/correction-request:
    post:
      description: >-
        The applicant has until this day to correct the application, or to give a document or an explanation. Any
        channel stays held.


        Roles: examiner, admin.
      operationId: requestCorrection
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CorrectionRequestDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Ask for a correction (補正の求め, 行政手続法7条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Ask for a correction (補正の求め, 行政手続法7条)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/withdrawal:
    post:
      description: |-
        The application is closed for good, and any channel is freed.

        Roles: applicant, examiner, admin.
      operationId: withdrawApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Withdraw (申請の取下げ)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Withdraw (申請の取下げ)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/periodic-inspections:
    post:
      description: |-
        Its fee arises. After a pass the next is due in five years, and after a failure this one stays due.

        Roles: examiner, admin.
      operationId: recordPeriodicInspection
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PeriodicInspectionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record a periodic inspection (定期検査の記録, 73条1項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record a periodic inspection (定期検査の記録, 73条1項)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/completion:
    post:
      description: |-
        The station, or its permitted change, is built. An inspection follows.

        Roles: applicant, examiner, admin.
      operationId: notifyCompletion
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TermRequestDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Give notice of completion (落成の届出, 10条、18条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Give notice of completion (落成の届出, 10条、18条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/inspections:
    post:
      description: |-
        A pass gives the licence, or puts the change into effect.

        Roles: examiner, admin.
      operationId: recordInspection
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InspectionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record an inspection (検査結果の記録, 10条、12条、18条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record an inspection (検査結果の記録, 10条、12条、18条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/renewal:
    post:
      description: |-
        The applicant criteria and any open case are examined again.

        Roles: applicant, examiner, admin.
      operationId: requestRenewal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RenewalRequestDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Apply for renewal (再免許の申請, 免許手続規則18条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Apply for renewal (再免許の申請, 免許手続規則18条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/restrictions:
    post:
      description: |-
        The station may operate only within the restriction.

        Roles: examiner, admin.
      operationId: restrictLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RestrictionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Restrict hours, frequency or power (運用の制限, 76条1項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Restrict hours, frequency or power (運用の制限, 76条1項)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/restriction-lifting:
    post:
      description: |-
        The restriction ends. If the station is then over the limit at a high-performance radar, a 注1 case opens.

        Roles: examiner, admin.
      operationId: liftRestriction
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LiftingDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Lift a restriction (制限の解除, 76条1項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Lift a restriction (制限の解除, 76条1項)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/emission-stop:
    post:
      description: |-
        The station may not emit until the order is lifted.

        Roles: examiner, admin.
      operationId: stopEmission
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Order emission stopped (電波の発射の停止, 72条1項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Order emission stopped (電波の発射の停止, 72条1項)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/emission-resumption:
    post:
      description: |-
        The station may emit again.

        Roles: examiner, admin.
      operationId: resumeEmission
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Lift the stop of emission (電波の発射の停止の解除, 72条3項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Lift the stop of emission (電波の発射の停止の解除, 72条3項)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/suspension:
    post:
      description: |-
        The station may not operate until the last day has passed. It keeps its channel.

        Roles: examiner, admin.
      operationId: suspendLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SuspensionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Suspend (運用の停止, 76条1項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Suspend (運用の停止, 76条1項)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/reinstatement:
    post:
      description: >-
        A revocation, a refusal under article 11 or a closure is set aside. The licence has its channel, term and
        restrictions again, unless a link would be over its limit.


        A 409 names the stations in the way in `blockedBy`.


        Roles: examiner, admin.
      operationId: reinstateLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReinstatementDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Reinstate (免許の回復)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Reinstate (免許の回復)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/call-name:
    post:
      description: |-
        The licence record shows the new call name.

        Roles: examiner, admin.
      operationId: changeCallName
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CallNameDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Change the call name (識別信号の指定の変更, 19条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Change the call name (識別信号の指定の変更, 19条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/incumbents:
    post:
      description: >-
        A 注1 case opens against each station that is then over the limit at a high-performance radar, and applications
        that it touches are screened again.


        One station or an array as JSON, or a CSV or xlsx file as the body. All or nothing. A known id is replaced, so
        sending the same again changes nothing.


        Roles: registrar, admin.
      operationId: registerIncumbents
      parameters:
        - name: reason
          required: false
          in: query
          schema:
            type: string
            minLength: 1
            maxLength: 4000
          description: Reason. It is kept with the act.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/IncumbentDto"
                - type: array
                  items:
                    $ref: "#/components/schemas/IncumbentDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
          text/csv:
            schema:
              type: string
              format: binary
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          text/plain:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: Nothing was new
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Registration"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "201":
          description: Register stations licensed elsewhere (既設局の登録)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Registration"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Register stations licensed elsewhere (既設局の登録)
      tags:
        - Incumbents
      x-roles:
        - registrar
        - admin
      security:
        - bearer: []
  /v1/incumbents/{id}:
    put:
      description: >-
        A 注1 case opens against each station that is then over the limit at a high-performance radar, and applications
        that it touches are screened again.


        Roles: registrar, admin.
      operationId: changeIncumbent
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id under which the station was registered.
        - name: reason
          required: false
          in: query
          schema:
            type: string
            minLength: 1
            maxLength: 4000
          description: Reason. It is kept with the act.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/IncumbentDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Change an incumbent (既設局の変更)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Registration"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Change an incumbent (既設局の変更)
      tags:
        - Incumbents
      x-roles:
        - registrar
        - admin
      security:
        - bearer: []
  /v1/cases:
    post:
      description: |-
        It opens a 注2 case against the station.

        Roles: examiner, admin.
      operationId: reportCsInterference
      parameters:
        - $ref: "#/components/parameters/Idempotency-Key"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CsReportDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "201":
          description: Report interference to CS reception (CS 放送の受信障害の登録, 注2)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Case"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Report interference to CS reception (CS 放送の受信障害の登録, 注2)
      tags:
        - Cases
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
    get:
      operationId: listCases
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: status
          required: false
          in: query
          description: Status (状態). Only those in this status.
          schema:
            type: string
            enum:
              - open
              - closed
        - name: note
          required: false
          in: query
          description: Note (附款). 注1 protects high-performance radars, and 注2 CS reception.
          schema:
            type: string
            enum:
              - 注1
              - 注2
        - name: stationId
          required: false
          in: query
          description: Station (無線局). Only the cases against the station with this id.
          schema:
            minLength: 1
            maxLength: 500
            type: string
      responses:
        "200":
          description: List 注1 and 注2 cases, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CasePage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List 注1 and 注2 cases, oldest first
      tags:
        - Cases
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/incumbents/{id}/adoption:
    post:
      description: >-
        The general-purpose station stops being an incumbent, and becomes a licence here under the same id, with 注1 and
        注2. It cannot be undone.


        Its frequencies must be those of a channel. Sending the same again changes nothing.


        Roles: examiner, registrar, admin.
      operationId: adoptIncumbent
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id under which the station was registered.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaperLicenceDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "201":
          description: Adopt a paper licence (書面の免許の登録, 14条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Adopt a paper licence (書面の免許の登録, 14条)
      tags:
        - Incumbents
      x-roles:
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
  /v1/incumbents/adoptions:
    post:
      description: >-
        Every incumbent in the table becomes a licence here under the same id, with 注1 and 注2: all of them or none. It
        cannot be undone.


        One entry or an array as JSON, or a CSV or xlsx file as the body. Register the stations as incumbents first.


        Roles: examiner, registrar, admin.
      operationId: adoptIncumbents
      parameters:
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/EntryDto"
                - type: array
                  items:
                    $ref: "#/components/schemas/EntryDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
          text/csv:
            schema:
              type: string
              format: binary
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          text/plain:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: Nothing was new
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Adoptions"
          headers:
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "201":
          description: Adopt paper licences from a table (書面の免許の一括登録, 14条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Adoptions"
          headers:
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Adopt paper licences from a table (書面の免許の一括登録, 14条)
      tags:
        - Incumbents
      x-roles:
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
  /v1/charges/{id}/payments:
    post:
      description: >-
        It is paid once the payments reach its amount. A spectrum user fee that was demanded may then bring a late
        charge.


        A `reference` that the charge already has changes nothing, or gets 409 if its amount or day differs.


        Roles: examiner, admin.
      operationId: recordPayment
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PaymentDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record a payment (納付の記録, 103条、103条の2)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChargeView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record a payment (納付の記録, 103条、103条の2)
      tags:
        - Charges
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/coordinations:
    post:
      description: |-
        It is screened again with the links to that station waived. An examiner must then see the consent.

        Roles: applicant, examiner, admin.
      operationId: fileCoordination
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CoordinationDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "202":
          description: File another licensee's consent (調整結果の提出, 審査基準 (エ))
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Receipt"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: File another licensee's consent (調整結果の提出, 審査基準 (エ))
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/explanation:
    post:
      description: |-
        The application awaits a decision again, with the same particulars and channel.

        Roles: applicant, examiner, admin.
      operationId: explainApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExplanationDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Answer with a document or an explanation (書類・説明の提出, 7条6項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Answer with a document or an explanation (書類・説明の提出, 7条6項)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/refusal:
    post:
      description: |-
        The application is closed and any channel is freed. The notice gives the unmet criteria as its reasons.

        Roles: examiner, admin.
      operationId: refuseApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RefusalDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Refuse (申請の拒否, 行政手続法8条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Refuse (申請の拒否, 行政手続法8条)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/cases/{id}/closure:
    post:
      description: >-
        The measure is recorded, and a power limit becomes a restriction on the licence. If the measure ends or the link
        worsens, a new case opens.


        In a 注1 case, `power_limit`, `station_changed` and `radar_changed` must really clear the link.


        Roles: examiner, admin.
      operationId: closeCase
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MeasureDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Close the case (事案の終結, 104条の2)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Case"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Close the case (事案の終結, 104条の2)
      tags:
        - Cases
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/charges/{id}/demand:
    post:
      description: |-
        A spectrum user fee then bears a late charge of 14.5 % a year, from the day after it was due.

        Roles: examiner, admin.
      operationId: demandPayment
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DemandDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Demand payment (督促, 103条の2)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChargeView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Demand payment (督促, 103条の2)
      tags:
        - Charges
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/charges/{id}/waiver:
    post:
      description: |-
        What is unpaid is no longer owed, and brings no late charge. What was paid is not refunded.

        Roles: examiner, admin.
      operationId: waiveCharge
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Waive the charge (納付の免除)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChargeView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Waive the charge (納付の免除)
      tags:
        - Charges
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/documents/{documentId}/erasure:
    post:
      description: |-
        The bytes of a document filed by mistake are deleted for good. Its name, its hash and the reason stay on record.

        Roles: admin.
      operationId: eraseApplicationDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: documentId
          required: true
          in: path
          schema:
            type: string
          description: The id of the document.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Erase a document (添付書類の消去)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Erase a document (添付書類の消去)
      tags:
        - Documents
      x-roles:
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/documents/{documentId}/erasure:
    post:
      description: |-
        The bytes of a document filed by mistake are deleted for good. Its name, its hash and the reason stay on record.

        Roles: admin.
      operationId: eraseLicenceDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: documentId
          required: true
          in: path
          schema:
            type: string
          description: The id of the document.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Erase a document (添付書類の消去)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Erase a document (添付書類の消去)
      tags:
        - Documents
      x-roles:
        - admin
      security:
        - bearer: []
  /v1/cases/{id}/documents/{documentId}/erasure:
    post:
      description: |-
        The bytes of a document filed by mistake are deleted for good. Its name, its hash and the reason stay on record.

        Roles: admin.
      operationId: eraseCaseDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
        - name: documentId
          required: true
          in: path
          schema:
            type: string
          description: The id of the document.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Erase a document (添付書類の消去)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Case"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Erase a document (添付書類の消去)
      tags:
        - Documents
      x-roles:
        - admin
      security:
        - bearer: []
  /v1/incumbents/{id}/retirement:
    post:
      description: |-
        It is no longer protected, and its frequencies are free for others.

        Roles: registrar, admin.
      operationId: retireIncumbent
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id under which the station was registered.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Retire an incumbent (既設局の廃止)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Retirement"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Retire an incumbent (既設局の廃止)
      tags:
        - Incumbents
      x-roles:
        - registrar
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/closure:
    post:
      description: |-
        The licence lapses, and the channel is freed.

        Roles: applicant, examiner, admin.
      operationId: closeStation
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Close the station (無線局の廃止, 22条、23条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Close the station (無線局の廃止, 22条、23条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/corrections:
    post:
      description: |-
        The record changes with no screening, and the history keeps the old value. Another party needs a succession.

        Roles: applicant, examiner, admin.
      operationId: correctLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CorrectionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Correct a name or an address (免許記録の訂正, 21条、免許手続規則22条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Correct a name or an address (免許記録の訂正, 21条、免許手続規則22条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/renewal-decision:
    post:
      description: >-
        A grant gives a new term that follows the old, or starts today if the old has ended. After a refusal, the
        licence ends with its term.


        Roles: examiner, admin.
      operationId: decideRenewal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RenewalDecisionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Decide the renewal (再免許の処分, 免許手続規則19条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Decide the renewal (再免許の処分, 免許手続規則19条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/succession:
    post:
      description: |-
        The licence and its files pass to the successor: at once to an heir, and to any other once it is permitted.

        Roles: applicant, examiner, admin.
      operationId: fileSuccession
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SuccessionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: File a succession (承継の届出・申請, 20条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: File a succession (承継の届出・申請, 20条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/succession-decision:
    post:
      description: >-
        If it is granted, the successor is the licensee. If an heir's notice is not accepted, the former licensee is
        restored.


        An heir's notice that is waiting, `inheritance`, is decided before any `succession`.


        Roles: examiner, admin.
      operationId: decideSuccession
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DecisionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Decide the succession (承継の処分・相続の確認, 20条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Decide the succession (承継の処分・相続の確認, 20条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/extension:
    post:
      description: |-
        The notice of completion is then due two weeks after the new deadline.

        Roles: examiner, admin.
      operationId: extendCompletionDeadline
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExtensionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Extend the completion deadline (工事落成の期限の延長, 8条2項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Extend the completion deadline (工事落成の期限の延長, 8条2項)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/periodic-inspection-omission:
    post:
      description: |-
        This inspection does not take place, and has no fee. The next is due in five years.

        Roles: examiner, admin.
      operationId: omitInspection
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InspectionOmissionDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Omit the periodic inspection (定期検査の省略, 73条3項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Omit the periodic inspection (定期検査の省略, 73条3項)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/revocation:
    post:
      description: |-
        The licence ends, the channel is freed, and the station may no longer operate.

        Roles: examiner, admin.
      operationId: revokeLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RevocationDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Revoke (免許の取消し, 75条、76条4項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Revoke (免許の取消し, 75条、76条4項)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/proposals:
    post:
      description: |-
        The licensee is told what is intended and why, and may reply. The licence does not change yet.

        The act then names the `id` of the answer as `proposalId`.

        Roles: examiner, admin.
      operationId: proposeAdverseAct
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ProposalDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "201":
          description: Propose an adverse act (不利益処分の予告, 行政手続法13条、30条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AdverseProposal"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Propose an adverse act (不利益処分の予告, 行政手続法13条、30条)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/proposals/{proposalId}/withdrawal:
    post:
      description: |-
        The act is not taken. To take it after all needs a new proposal.

        Roles: examiner, admin.
      operationId: withdrawProposal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: proposalId
          required: true
          in: path
          schema:
            type: string
          description: The id of the proposal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Withdraw a proposal (予告の撤回)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Withdraw a proposal (予告の撤回)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/proposals/{proposalId}/referral:
    post:
      description: |-
        Its dates can be added to or put right until the answer is recorded. The answer is final.

        Roles: examiner, admin.
      operationId: recordReferral
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: proposalId
          required: true
          in: path
          schema:
            type: string
          description: The id of the proposal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReferralDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record the council's referral or answer (電波監理審議会への諮問・答申の記録, 99条の11、99条の12)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record the council's referral or answer (電波監理審議会への諮問・答申の記録, 99条の11、99条の12)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/proposals/{proposalId}/reply:
    post:
      description: |-
        You reply once. The act may then be decided without waiting for the deadline.

        Roles: applicant, admin.
      operationId: replyToProposal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: proposalId
          required: true
          in: path
          schema:
            type: string
          description: The id of the proposal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReplyDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Reply to a proposal (弁明書の提出, 行政手続法29条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Reply to a proposal (弁明書の提出, 行政手続法29条)
      tags:
        - Supervision
      x-roles:
        - applicant
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/changes:
    post:
      description: |-
        The change is screened and decided as an application of its own. Until then the licence stays as it is.

        Each section given replaces that of the licence. The application is `change.applicationId`.

        Roles: applicant, examiner, admin.
      operationId: requestChange
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Request or order a change (変更の申請, 9条、17条、19条、71条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Request or order a change (変更の申請, 9条、17条、19条、71条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/periodic-inspection-date:
    post:
      description: |-
        The inspection joins the queue three months before that day.

        Roles: examiner, admin.
      operationId: setInspectionDate
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InspectionDateDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Set or put off the periodic inspection (定期検査の時期の指定・延期, 73条1項、2項)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Set or put off the periodic inspection (定期検査の時期の指定・延期, 73条1項、2項)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/change-withdrawal:
    post:
      description: |-
        The channel held for the change is freed, and the licence goes on as it is.

        Roles: applicant, examiner, admin.
      operationId: withdrawChange
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Give up a permitted change (許可された変更の取りやめ)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Give up a permitted change (許可された変更の取りやめ)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/certificates:
    post:
      description: |-
        A certificate of today's licence record is issued at once. It is the latest of the licence's notices.

        Roles: applicant, examiner, admin.
      operationId: issueCertificate
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CertificateRequestDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Ask for a certificate of the licence (免許事項証明書の請求, 14条の2)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Ask for a certificate of the licence (免許事項証明書の請求, 14条の2)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/appeals:
    post:
      description: |-
        An appeal to the Minister is recorded. The decision stands until there is a ruling.

        Roles: applicant, examiner, admin.
      operationId: appealApplicationDecision
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AppealDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "201":
          description: Appeal a decision (審査請求, 83条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Appeal"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Appeal a decision (審査請求, 83条)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/appeals/{appealId}/referral:
    post:
      description: |-
        It records that the appeal has gone to the council.

        Roles: examiner, admin.
      operationId: referApplicationAppeal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: appealId
          required: true
          in: path
          schema:
            type: string
          description: The id of the appeal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AppealReferralDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record the referral of an appeal (審査請求の付議の記録, 85条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record the referral of an appeal (審査請求の付議の記録, 85条)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/appeals/{appealId}/ruling:
    post:
      description: >-
        If it is upheld, a stop or a restriction ends at once, and a refused new station or renewal is examined again. A
        licence that has ended must then be reinstated.


        Roles: examiner, admin.
      operationId: ruleOnApplicationAppeal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: appealId
          required: true
          in: path
          schema:
            type: string
          description: The id of the appeal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RulingDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record the ruling on an appeal (裁決の記録, 94条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record the ruling on an appeal (裁決の記録, 94条)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/appeals:
    post:
      description: |-
        An appeal to the Minister is recorded. The decision stands until there is a ruling.

        Roles: applicant, examiner, admin.
      operationId: appealLicenceDecision
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AppealDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "201":
          description: Appeal a decision (審査請求, 83条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Appeal"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Appeal a decision (審査請求, 83条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/appeals/{appealId}/referral:
    post:
      description: |-
        It records that the appeal has gone to the council.

        Roles: examiner, admin.
      operationId: referLicenceAppeal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: appealId
          required: true
          in: path
          schema:
            type: string
          description: The id of the appeal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AppealReferralDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record the referral of an appeal (審査請求の付議の記録, 85条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record the referral of an appeal (審査請求の付議の記録, 85条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/appeals/{appealId}/ruling:
    post:
      description: >-
        If it is upheld, a stop or a restriction ends at once, and a refused new station or renewal is examined again. A
        licence that has ended must then be reinstated.


        Roles: examiner, admin.
      operationId: ruleOnLicenceAppeal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: appealId
          required: true
          in: path
          schema:
            type: string
          description: The id of the appeal.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RulingDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Record the ruling on an appeal (裁決の記録, 94条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Record the ruling on an appeal (裁決の記録, 94条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/ownership:
    post:
      description: >-
        The new account has the file, and the former can no longer read it. The party stays the same: this is no
        succession.


        Roles: examiner, admin.
      operationId: changeApplicationOwner
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnershipDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Give the file to another account (アカウントの変更)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApplicationView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Give the file to another account (アカウントの変更)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/ownership:
    post:
      description: >-
        The new account has the file, and the former can no longer read it. The party stays the same: this is no
        succession.


        Roles: examiner, admin.
      operationId: changeLicenceOwner
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OwnershipDto"
            examples:
              blank:
                summary: "To fill in: see the schema"
                value: {}
      responses:
        "200":
          description: Give the file to another account (アカウントの変更)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Give the file to another account (アカウントの変更)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/incumbents/template:
    get:
      operationId: readIncumbentsTemplate
      parameters: []
      responses:
        "200":
          description: A blank workbook with Japanese headers, to fill in and import
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A blank workbook with Japanese headers, to fill in and import
      tags:
        - Incumbents
      x-roles:
        - registrar
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: registrar, examiner, admin."
  /v1/applications/{id}/events:
    get:
      operationId: readApplicationHistory
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
      responses:
        "200":
          description: An application's history
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/History"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: An application's history
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/screenings:
    post:
      operationId: dryRun
      parameters:
        - name: applicationId
          required: false
          in: query
          description: As an amendment of (補正する申請). The id of an application. Its own channel is left out, and its coordinations
            are kept.
          schema:
            minLength: 1
            maxLength: 500
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ApplicationDto"
            examples:
              invented:
                summary: Invented example
                value:
                  applicant:
                    name: 架空レーダー観測株式会社
                    kind: company
                    corporateNumber: "8000000000001"
                    address: 沖縄県宮古島市架空町9-7
                    observesWeatherAsBusiness: true
                    disqualified: false
                  purpose: 公共業務用
                  communicationMatter: 気象業務に関する事項（気象警報に関する事項を除く。）
                  site:
                    name: 宮古（架空）
                    prefecture: 沖縄県
                    municipality: 宮古島市
                    latitude: 24.79
                    longitude: 125.3
                    groundElevationM: 45
                    antennaHeightM: 20
                  transmitter:
                    polarisation: dual
                    solidState: true
                    sectorBlanking: true
                    prfHz: 1800
                    mask:
                      adjacentDb: 50
                      alternateDb: 60
                    emissions:
                      - type: Q0N
                        peakPowerW: 200
                        pulseWidthUs: 36
                      - type: P0N
                        peakPowerW: 200
                        pulseWidthUs: 1
                  antenna:
                    gainDbi: 35
                    gainAt3DegDbi: 21
                    gainBeyond15DegDbi: 0
                    beamwidthDeg: 2.5
                    crossPolarDiscriminationDb: 30
                    transmitLossDb: 1.5
                    receiveLossDb: 1.5
                  receiver:
                    noiseBandwidthMhz: 1.2
                    noiseFigureDb: 3
                    sharesAntenna: true
                    rangeResolutionM: 150
                    rejection:
                      polarIsolatedPoint: provided
                      pulseAveraging: provided
                      averagedPulses: 8
                      threePulseIsolatedPoint: provided
                  operation:
                    faultAlert: true
                    unmanned: true
                    operatorArrivalHours: 1.5
                    switchover: remote
                    restrictedAccess: true
                    remoteControlled: true
                    controlLine: true
                  csProtection:
                    areaChecked: true
                    coordinationDocuments:
                      - 架空のCS運用調整資料
                    powerLimitAvailable: true
                  coordinations: []
      responses:
        "200":
          description: Screen an application without filing it
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Screening"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Screen an application without filing it
      tags:
        - Dry runs
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/advice:
    get:
      description: >-
        Troposcatter, ducting and summed interference, against the band as it is now. No part of the criteria: it stores
        nothing and changes no outcome.


        Roles: applicant, examiner, admin.
      operationId: readAdvice
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
      responses:
        "200":
          description: Advice on an application's risk under 注1
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Advice"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Advice on an application's risk under 注1
      tags:
        - Dry runs
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/screenings/advice:
    post:
      description: >-
        Troposcatter, ducting and summed interference, against the band as it is now. No part of the criteria: it stores
        nothing and changes no outcome.


        Roles: applicant, examiner, admin.
      operationId: dryRunAdvice
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ApplicationDto"
            examples:
              invented:
                summary: Invented example
                value:
                  applicant:
                    name: 架空レーダー観測株式会社
                    kind: company
                    corporateNumber: "8000000000001"
                    address: 沖縄県宮古島市架空町9-7
                    observesWeatherAsBusiness: true
                    disqualified: false
                  purpose: 公共業務用
                  communicationMatter: 気象業務に関する事項（気象警報に関する事項を除く。）
                  site:
                    name: 宮古（架空）
                    prefecture: 沖縄県
                    municipality: 宮古島市
                    latitude: 24.79
                    longitude: 125.3
                    groundElevationM: 45
                    antennaHeightM: 20
                  transmitter:
                    polarisation: dual
                    solidState: true
                    sectorBlanking: true
                    prfHz: 1800
                    mask:
                      adjacentDb: 50
                      alternateDb: 60
                    emissions:
                      - type: Q0N
                        peakPowerW: 200
                        pulseWidthUs: 36
                      - type: P0N
                        peakPowerW: 200
                        pulseWidthUs: 1
                  antenna:
                    gainDbi: 35
                    gainAt3DegDbi: 21
                    gainBeyond15DegDbi: 0
                    beamwidthDeg: 2.5
                    crossPolarDiscriminationDb: 30
                    transmitLossDb: 1.5
                    receiveLossDb: 1.5
                  receiver:
                    noiseBandwidthMhz: 1.2
                    noiseFigureDb: 3
                    sharesAntenna: true
                    rangeResolutionM: 150
                    rejection:
                      polarIsolatedPoint: provided
                      pulseAveraging: provided
                      averagedPulses: 8
                      threePulseIsolatedPoint: provided
                  operation:
                    faultAlert: true
                    unmanned: true
                    operatorArrivalHours: 1.5
                    switchover: remote
                    restrictedAccess: true
                    remoteControlled: true
                    controlLine: true
                  csProtection:
                    areaChecked: true
                    coordinationDocuments:
                      - 架空のCS運用調整資料
                    powerLimitAvailable: true
                  coordinations: []
      responses:
        "200":
          description: Advice on the risk under 注1, without filing
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Advice"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Advice on the risk under 注1, without filing
      tags:
        - Dry runs
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/documents:
    post:
      description: |-
        The body is the document itself, of up to 50 MiB, with its own Content-Type.

        Roles: applicant, examiner, admin.
      operationId: attachApplicationDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: name
          required: true
          in: query
          schema:
            type: string
            minLength: 1
            maxLength: 255
          description: File name. It is downloaded under this name.
        - name: kind
          required: true
          in: query
          schema:
            type: string
            enum:
              - cs_coordination
              - consent
              - measurement
              - survey
              - proof
              - other
          description: Kind. What it is evidence of.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
              minLength: 1
          "*/*":
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        "201":
          description: Attach a document (添付書類) to the application
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachedDocument"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Attach a document (添付書類) to the application
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
    get:
      operationId: listApplicationDocuments
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
      responses:
        "200":
          description: List the application's documents
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DocumentList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List the application's documents
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/documents/{documentId}:
    get:
      operationId: downloadApplicationDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: documentId
          required: true
          in: path
          schema:
            type: string
          description: The id of the document.
      responses:
        "200":
          description: Download a document
          content:
            application/octet-stream: {}
            "*/*": {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "410":
          description: It has been erased
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Download a document
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/documents:
    post:
      description: |-
        The body is the document itself, of up to 50 MiB, with its own Content-Type.

        Roles: applicant, examiner, admin.
      operationId: attachLicenceDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: name
          required: true
          in: query
          schema:
            type: string
            minLength: 1
            maxLength: 255
          description: File name. It is downloaded under this name.
        - name: kind
          required: true
          in: query
          schema:
            type: string
            enum:
              - cs_coordination
              - consent
              - measurement
              - survey
              - proof
              - other
          description: Kind. What it is evidence of.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
              minLength: 1
          "*/*":
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        "201":
          description: Attach a document (添付書類) to the licence
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachedDocument"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Attach a document (添付書類) to the licence
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
    get:
      operationId: listLicenceDocuments
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
      responses:
        "200":
          description: List the licence's documents
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DocumentList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List the licence's documents
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/documents/{documentId}:
    get:
      operationId: downloadLicenceDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: documentId
          required: true
          in: path
          schema:
            type: string
          description: The id of the document.
      responses:
        "200":
          description: Download a document
          content:
            application/octet-stream: {}
            "*/*": {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "410":
          description: It has been erased
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Download a document
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/cases/{id}/documents:
    post:
      description: |-
        The body is the document itself, of up to 50 MiB, with its own Content-Type.

        Roles: applicant, examiner, registrar, admin.
      operationId: attachCaseDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
        - name: name
          required: true
          in: query
          schema:
            type: string
            minLength: 1
            maxLength: 255
          description: File name. It is downloaded under this name.
        - name: kind
          required: true
          in: query
          schema:
            type: string
            enum:
              - cs_coordination
              - consent
              - measurement
              - survey
              - proof
              - other
          description: Kind. What it is evidence of.
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
              minLength: 1
          "*/*":
            schema:
              type: string
              format: binary
              minLength: 1
      responses:
        "201":
          description: Attach a document (添付書類) to the case
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AttachedDocument"
          headers:
            Location:
              $ref: "#/components/headers/Location"
            Idempotent-Replayed:
              $ref: "#/components/headers/Idempotent-Replayed"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "412":
          $ref: "#/components/responses/PreconditionFailed"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Attach a document (添付書類) to the case
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
    get:
      operationId: listCaseDocuments
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
      responses:
        "200":
          description: List the case's documents
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DocumentList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List the case's documents
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/cases/{id}/documents/{documentId}:
    get:
      operationId: downloadCaseDocument
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
        - name: documentId
          required: true
          in: path
          schema:
            type: string
          description: The id of the document.
      responses:
        "200":
          description: Download a document
          content:
            application/octet-stream: {}
            "*/*": {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "410":
          description: It has been erased
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/ProblemDetails"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Download a document
      tags:
        - Documents
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/licences:
    get:
      operationId: listLicences
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: status
          required: false
          in: query
          description: Status (状態). Only those in this status.
          schema:
            type: string
            enum:
              - provisional
              - licensed
              - suspended
              - refused
              - expired
              - closed
              - revoked
      responses:
        "200":
          description: List licences
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicencePage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List licences
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}:
    get:
      operationId: readLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: Read a licence, its record (免許記録) and what is possible now
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LicenceView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "304":
          description: The ETag in If-None-Match still holds
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Read a licence, its record (免許記録) and what is possible now
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/events:
    get:
      operationId: readLicenceHistory
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
      responses:
        "200":
          description: A licence's history
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/History"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A licence's history
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/cases/{id}:
    get:
      operationId: readCase
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: Read a case
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Case"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "304":
          description: The ETag in If-None-Match still holds
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Read a case
      tags:
        - Cases
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/cases/{id}/events:
    get:
      operationId: readCaseHistory
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
      responses:
        "200":
          description: A case's history
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/History"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A case's history
      tags:
        - Cases
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/incumbents/impact:
    post:
      operationId: assessImpact
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/IncumbentDto"
                - type: array
                  items:
                    $ref: "#/components/schemas/IncumbentDto"
            examples:
              invented:
                summary: Invented example
                value:
                  id: example-tokachi
                  class: high_performance
                  licensee: 架空河川観測機構
                  site:
                    name: 十勝（架空）
                    prefecture: 北海道
                    municipality: 帯広市
                    latitude: 42.87
                    longitude: 143.15
                    groundElevationM: 80
                    antennaHeightM: 30
                  centreFrequencyMhz: 9740
                  emissions:
                    - type: Q0N
                      frequencyMhz: 9738.75
                      peakPowerW: 600
                    - type: P0N
                      frequencyMhz: 9741.25
                      peakPowerW: 600
                  antenna:
                    gainDbi: 42
                    gainBeyond15DegDbi: 2
                    transmitLossDb: 2
                    receiveLossDb: 2
          text/csv:
            schema:
              type: string
              format: binary
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          text/plain:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: "Dry run: the 注1 cases that registering these stations would open"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Impact"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: "Dry run: the 注1 cases that registering these stations would open"
      tags:
        - Cases
      x-roles:
        - registrar
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: registrar, examiner, admin."
  /v1/incumbents/preview:
    post:
      operationId: previewImport
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/IncumbentDto"
                - type: array
                  items:
                    $ref: "#/components/schemas/IncumbentDto"
            examples:
              invented:
                summary: Invented example
                value:
                  id: example-tokachi
                  class: high_performance
                  licensee: 架空河川観測機構
                  site:
                    name: 十勝（架空）
                    prefecture: 北海道
                    municipality: 帯広市
                    latitude: 42.87
                    longitude: 143.15
                    groundElevationM: 80
                    antennaHeightM: 30
                  centreFrequencyMhz: 9740
                  emissions:
                    - type: Q0N
                      frequencyMhz: 9738.75
                      peakPowerW: 600
                    - type: P0N
                      frequencyMhz: 9741.25
                      peakPowerW: 600
                  antenna:
                    gainDbi: 42
                    gainBeyond15DegDbi: 2
                    transmitLossDb: 2
                    receiveLossDb: 2
          text/csv:
            schema:
              type: string
              format: binary
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          text/plain:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: "Dry run: each station as it was read, the rows skipped, the warnings and the 注1 impact"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportPreview"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: "Dry run: each station as it was read, the rows skipped, the warnings and the 注1 impact"
      tags:
        - Cases
      x-roles:
        - registrar
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: registrar, examiner, admin."
  /v1/charges:
    get:
      operationId: listCharges
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: stationId
          required: false
          in: query
          description: Station (無線局の番号). Only those of the station with this id.
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - name: status
          required: false
          in: query
          description: Status (状態). Only those in this status.
          schema:
            type: string
            enum:
              - due
              - overdue
              - paid
              - waived
              - unpriced
      responses:
        "200":
          description: List charges, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChargePage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: List charges, oldest first
      tags:
        - Charges
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/charges/{id}:
    get:
      operationId: readCharge
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: Read a charge and its payments
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ChargeView"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "304":
          description: The ETag in If-None-Match still holds
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Read a charge and its payments
      tags:
        - Charges
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/charges/{id}/events:
    get:
      operationId: readChargeHistory
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
      responses:
        "200":
          description: A charge's history
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/History"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A charge's history
      tags:
        - Charges
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/exports/charges:
    get:
      operationId: exportCharges
      parameters:
        - name: format
          required: false
          in: query
          description: Format (形式). Of the file.
          schema:
            default: csv
            type: string
            enum:
              - csv
              - xlsx
        - name: stationId
          required: false
          in: query
          description: Station (無線局の番号). Only those of the station with this id.
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - name: status
          required: false
          in: query
          description: Status (状態). Only those in this status.
          schema:
            type: string
            enum:
              - due
              - overdue
              - paid
              - waived
              - unpriced
      responses:
        "200":
          description: Export charges as CSV or xlsx
          content:
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Export charges as CSV or xlsx
      tags:
        - Charges
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/incumbents/adoptions/preview:
    post:
      operationId: previewAdoptions
      parameters: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              oneOf:
                - $ref: "#/components/schemas/EntryDto"
                - type: array
                  items:
                    $ref: "#/components/schemas/EntryDto"
            examples:
              invented:
                summary: Invented example
                value:
                  stationId: example-amami
                  licenceNumber: 架空第1234号
                  licensedOn: 2026-04-01
                  expiresOn: 2031-03-31
                  licenseeKind: company
                  address: 鹿児島県奄美市架空町1-2
                  callName: かくうあまみレーダー
          text/csv:
            schema:
              type: string
              format: binary
          text/tab-separated-values:
            schema:
              type: string
              format: binary
          text/plain:
            schema:
              type: string
              format: binary
          application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
            schema:
              type: string
              format: binary
          application/vnd.ms-excel:
            schema:
              type: string
              format: binary
          application/octet-stream:
            schema:
              type: string
              format: binary
      responses:
        "200":
          description: "Dry run: each paper licence as it would be adopted, the rows skipped and the warnings"
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AdoptionPlan"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: "Dry run: each paper licence as it would be adopted, the rows skipped and the warnings"
      tags:
        - Incumbents
      x-roles:
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, registrar, admin."
  /v1/incumbents/adoptions/template:
    get:
      operationId: readAdoptionsTemplate
      parameters: []
      responses:
        "200":
          description: A blank workbook of paper licences, to fill in and adopt
          content:
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A blank workbook of paper licences, to fill in and adopt
      tags:
        - Incumbents
      x-roles:
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, registrar, admin."
  /v1/stations/{id}:
    get:
      operationId: readStation
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of an incumbent or of a licence.
        - name: asOf
          required: false
          in: query
          description: As of (基準日時). The register as it stood at this instant.
          schema:
            format: date-time
            type: string
        - $ref: "#/components/parameters/If-None-Match"
      responses:
        "200":
          description: Read one station
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RegisterEntry"
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "304":
          description: The ETag in If-None-Match still holds
          headers:
            ETag:
              $ref: "#/components/headers/ETag"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Read one station
      tags:
        - Register
      x-roles:
        - reader
        - examiner
        - registrar
        - applicant
        - admin
      security:
        - bearer: []
      description: "Roles: reader, examiner, registrar, applicant, admin."
  /v1/exports/stations:
    get:
      description: |-
        Takes the filters of the search, and gives every match. With `origin=incumbent` the file imports again.

        Roles: reader, examiner, registrar, applicant, admin.
      operationId: exportStations
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: class
          required: false
          in: query
          description: Class (種別). Only high-performance radars, general-purpose radars or other systems.
          schema:
            type: string
            enum:
              - high_performance
              - general_purpose
              - other
        - name: channel
          required: false
          in: query
          description: Channel (チャンネル). From 1 to 19. An incumbent has none.
          schema:
            minimum: 1
            maximum: 19
            type: integer
        - name: prefecture
          required: false
          in: query
          description: Prefecture (都道府県). That of the site, such as 山梨県.
          schema:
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
        - name: bureau
          required: false
          in: query
          description: Bureau (総合通信局). By name or by letter.
          schema:
            type: string
            enum:
              - 北海道総合通信局
              - J
              - 東北総合通信局
              - I
              - 関東総合通信局
              - A
              - 信越総合通信局
              - B
              - 北陸総合通信局
              - D
              - 東海総合通信局
              - C
              - 近畿総合通信局
              - E
              - 中国総合通信局
              - F
              - 四国総合通信局
              - G
              - 九州総合通信局
              - H
              - 沖縄総合通信事務所
              - O
        - name: status
          required: false
          in: query
          description: Status (状態). Those that hold a frequency when left out.
          schema:
            maxItems: 200
            type: array
            items:
              type: string
              enum:
                - in_service
                - retired
                - provisional
                - licensed
                - suspended
                - refused
                - expired
                - closed
                - revoked
                - all
        - name: origin
          required: false
          in: query
          description: Origin (登録の経緯). `incumbent` is licensed elsewhere. `granted` has its licence here, be it adopted from paper.
          schema:
            type: string
            enum:
              - incumbent
              - granted
        - name: licensee
          required: false
          in: query
          description: Licensee (免許人). Any part of the name.
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - name: expiresFrom
          required: false
          in: query
          description: Expires on or after (満了日（以降）). By the last day of the term.
          schema:
            format: date
            type: string
        - name: expiresTo
          required: false
          in: query
          description: Expires on or before (満了日（以前）). By the last day of the term.
          schema:
            format: date
            type: string
        - name: latitude
          required: false
          in: query
          description: Latitude (緯度), in °. The centre of a search by distance.
          schema:
            minimum: -90
            maximum: 90
            type: number
        - name: longitude
          required: false
          in: query
          description: Longitude (経度), in °. The centre of a search by distance.
          schema:
            minimum: -180
            maximum: 180
            type: number
        - name: radiusKm
          required: false
          in: query
          description: Radius (半径), in km. Give it together with latitude and longitude.
          schema:
            minimum: 0
            maximum: 20000
            type: number
        - name: asOf
          required: false
          in: query
          description: As of (基準日時). The register as it stood at this instant.
          schema:
            format: date-time
            type: string
        - name: format
          required: false
          in: query
          description: Format (形式). Of the file.
          schema:
            default: csv
            type: string
            enum:
              - csv
              - xlsx
              - geojson
      responses:
        "200":
          description: Export the register as CSV, xlsx or GeoJSON
          content:
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
            application/geo+json: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Export the register as CSV, xlsx or GeoJSON
      tags:
        - Register
      x-roles:
        - reader
        - examiner
        - registrar
        - applicant
        - admin
      security:
        - bearer: []
  /v1/public/stations:
    get:
      operationId: searchPublicStations
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: class
          required: false
          in: query
          description: Class (種別). Only high-performance radars, general-purpose radars or other systems.
          schema:
            type: string
            enum:
              - high_performance
              - general_purpose
              - other
        - name: channel
          required: false
          in: query
          description: Channel (チャンネル). From 1 to 19. An incumbent has none.
          schema:
            minimum: 1
            maximum: 19
            type: integer
        - name: prefecture
          required: false
          in: query
          description: Prefecture (都道府県). That of the site, such as 山梨県.
          schema:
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
        - name: bureau
          required: false
          in: query
          description: Bureau (総合通信局). By name or by letter.
          schema:
            type: string
            enum:
              - 北海道総合通信局
              - J
              - 東北総合通信局
              - I
              - 関東総合通信局
              - A
              - 信越総合通信局
              - B
              - 北陸総合通信局
              - D
              - 東海総合通信局
              - C
              - 近畿総合通信局
              - E
              - 中国総合通信局
              - F
              - 四国総合通信局
              - G
              - 九州総合通信局
              - H
              - 沖縄総合通信事務所
              - O
      responses:
        "200":
          description: The published register (電波法25条)
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PublicStationPage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The published register (電波法25条)
      tags:
        - Register
      x-roles: public
      security: []
      description: Needs no token.
  /v1/queue:
    get:
      operationId: readQueue
      parameters:
        - name: limit
          required: false
          in: query
          description: Page size (1ページの件数). 100 when left out.
          schema:
            minimum: 1
            maximum: 1000
            type: integer
        - name: cursor
          required: false
          in: query
          description: Cursor (続きの位置). `nextCursor` of the page before.
          schema:
            minLength: 1
            maxLength: 1000
            type: string
        - name: bureau
          required: false
          in: query
          description: Bureau (総合通信局). By name or by letter.
          schema:
            type: string
            enum:
              - 北海道総合通信局
              - J
              - 東北総合通信局
              - I
              - 関東総合通信局
              - A
              - 信越総合通信局
              - B
              - 北陸総合通信局
              - D
              - 東海総合通信局
              - C
              - 近畿総合通信局
              - E
              - 中国総合通信局
              - F
              - 四国総合通信局
              - G
              - 九州総合通信局
              - H
              - 沖縄総合通信事務所
              - O
        - name: order
          required: false
          in: query
          description: Order (並び順). Oldest first when left out. `due` puts what has a deadline first.
          schema:
            type: string
            enum:
              - oldest
              - due
      responses:
        "200":
          description: All that waits for an examiner, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TaskPage"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: All that waits for an examiner, oldest first
      tags:
        - Register
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/applications/{id}/report:
    get:
      operationId: readReport
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
        - name: screeningId
          required: false
          in: query
          description: Screening (審査番号). An earlier screening of this application; the latest when left out.
          schema:
            minLength: 1
            maxLength: 500
            type: string
      responses:
        "200":
          description: The screening report (審査結果書)
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The screening report (審査結果書)
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/record:
    get:
      operationId: readLicenceRecord
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
      responses:
        "200":
          description: The licence record (免許記録), or the designations of a provisional licence
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The licence record (免許記録), or the designations of a provisional licence
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/screenings/report:
    get:
      operationId: readDryRunReport
      parameters:
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
        - name: application
          required: true
          in: query
          description: Application (申請の内容). The body of an application, as JSON.
          schema:
            example: '{"applicant":{"name":"架空レーダー観測株式会社","kind":"company","corporateNumber":"8000000000001","address":"沖縄県宮古島市架空町9-7","observesWeatherAsBusiness":true,"disqualified":false},"purpose":"公共業務用","communicationMatter":"気象業務に関する事項（気象警報に関する事項を除く。）","site":{"name":"宮古（架空）","prefecture":"沖縄県","municipality":"宮古島市","latitude":24.79,"longitude":125.3,"groundElevationM":45,"antennaHeightM":20},"transmitter":{"polarisation":"dual","solidState":true,"sectorBlanking":true,"prfHz":1800,"mask":{"adjacentDb":50,"alternateDb":60},"emissions":[{"type":"Q0N","peakPowerW":200,"pulseWidthUs":36},{"type":"P0N","peakPowerW":200,"pulseWidthUs":1}]},"antenna":{"gainDbi":35,"gainAt3DegDbi":21,"gainBeyond15DegDbi":0,"beamwidthDeg":2.5,"crossPolarDiscriminationDb":30,"transmitLossDb":1.5,"receiveLossDb":1.5},"receiver":{"noiseBandwidthMhz":1.2,"noiseFigureDb":3,"sharesAntenna":true,"rangeResolutionM":150,"rejection":{"polarIsolatedPoint":"provided","pulseAveraging":"provided","averagedPulses":8,"threePulseIsolatedPoint":"provided"}},"operation":{"faultAlert":true,"unmanned":true,"operatorArrivalHours":1.5,"switchover":"remote","restrictedAccess":true,"remoteControlled":true,"controlLine":true},"csProtection":{"areaChecked":true,"coordinationDocuments":["架空のCS運用調整資料"],"powerLimitAvailable":true},"coordinations":[]}'
            type: string
      responses:
        "200":
          description: The report of a dry run; stores nothing
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The report of a dry run; stores nothing
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/notices/{noticeId}:
    get:
      operationId: readApplicationNotice
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: noticeId
          required: true
          in: path
          schema:
            type: string
          description: The id of the notice.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
      responses:
        "200":
          description: A notice on an application
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A notice on an application
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/notices/{noticeId}:
    get:
      operationId: readLicenceNotice
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
        - name: noticeId
          required: true
          in: path
          schema:
            type: string
          description: The id of the notice.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
      responses:
        "200":
          description: A notice on a licence
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A notice on a licence
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/cases/{id}/notices/{noticeId}:
    get:
      operationId: readCaseNotice
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
        - name: noticeId
          required: true
          in: path
          schema:
            type: string
          description: The id of the notice.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
      responses:
        "200":
          description: A notice on a case
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A notice on a case
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/charges/{id}/notices/{noticeId}:
    get:
      operationId: readChargeNotice
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
        - name: noticeId
          required: true
          in: path
          schema:
            type: string
          description: The id of the notice.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
      responses:
        "200":
          description: A notice on a charge
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A notice on a charge
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/refusal-notice:
    get:
      description: |-
        409 unless the application was refused.

        Roles: applicant, examiner, admin.
      operationId: readRefusalNotice
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
        - name: lang
          required: false
          in: query
          description: Language (言語). By `Accept-Language` when left out, and failing that `ja`.
          schema:
            type: string
            enum:
              - ja
              - en
      responses:
        "200":
          description: The notice of refusal, with its reasons and the right of appeal
          content:
            text/html: {}
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "414":
          $ref: "#/components/responses/URITooLong"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The notice of refusal, with its reasons and the right of appeal
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/availability-maps:
    post:
      description: |-
        Only the instance that takes this request knows the map. Behind a load balancer, send `Prefer`.

        Roles: applicant, examiner, admin.
      operationId: startAvailabilityMap
      parameters:
        - name: prefer
          in: header
          description: "`wait=N` waits up to N seconds, and answers 200 with the whole map if it is done by then"
          required: false
          schema:
            type: string
            example: wait=30
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/AvailabilityRequestDto"
            examples:
              invented:
                summary: Invented example
                value:
                  area:
                    south: 24.6
                    west: 125.1
                    north: 25
                    east: 125.5
                  cellKm: 5
                  antennaHeightM: 20
                  transmitter:
                    polarisation: dual
                    solidState: true
                    sectorBlanking: true
                    prfHz: 1800
                    mask:
                      adjacentDb: 50
                      alternateDb: 60
                    emissions:
                      - type: Q0N
                        peakPowerW: 200
                        pulseWidthUs: 36
                      - type: P0N
                        peakPowerW: 200
                        pulseWidthUs: 1
                  antenna:
                    gainDbi: 35
                    gainAt3DegDbi: 21
                    gainBeyond15DegDbi: 0
                    beamwidthDeg: 2.5
                    crossPolarDiscriminationDb: 30
                    transmitLossDb: 1.5
                    receiveLossDb: 1.5
      responses:
        "200":
          description: The whole map
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AvailabilityMap"
          headers:
            Location:
              $ref: "#/components/headers/Location"
        "202":
          description: Start a map of the first usable channel in each cell of an area
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AvailabilityMap"
          headers:
            Location:
              $ref: "#/components/headers/Location"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Start a map of the first usable channel in each cell of an area
      tags:
        - Dry runs
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/availability-maps/{id}:
    get:
      operationId: readAvailabilityMap
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the availability map.
      responses:
        "200":
          description: A map's progress and, once it is done, its cells as GeoJSON
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AvailabilityMap"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A map's progress and, once it is done, its cells as GeoJSON
      tags:
        - Dry runs
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/availability-maps/{id}/cancellation:
    post:
      operationId: cancelAvailabilityMap
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the availability map.
      responses:
        "200":
          description: Stop computing a map
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AvailabilityMap"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "409":
          $ref: "#/components/responses/Conflict"
        "413":
          $ref: "#/components/responses/PayloadTooLarge"
        "414":
          $ref: "#/components/responses/URITooLong"
        "415":
          $ref: "#/components/responses/UnsupportedMediaType"
        "422":
          $ref: "#/components/responses/UnprocessableEntity"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: Stop computing a map
      tags:
        - Dry runs
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/notices:
    get:
      operationId: listApplicationNotices
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the application, as its receipt gives it.
      responses:
        "200":
          description: An application's notices, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: An application's notices, oldest first
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/notices:
    get:
      description: |-
        They include the decisions on the station's applications, cases and charges.

        Roles: applicant, examiner, admin.
      operationId: listLicenceNotices
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the licence, which is its station's. It is not the licence number.
      responses:
        "200":
          description: A licence's notices, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A licence's notices, oldest first
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/cases/{id}/notices:
    get:
      operationId: listCaseNotices
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the case.
      responses:
        "200":
          description: A case's notices, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A case's notices, oldest first
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, registrar, admin."
  /v1/charges/{id}/notices:
    get:
      operationId: listChargeNotices
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          description: The id of the charge.
      responses:
        "200":
          description: A charge's notices, oldest first
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NoticeList"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "403":
          $ref: "#/components/responses/Forbidden"
        "404":
          $ref: "#/components/responses/NotFound"
        "414":
          $ref: "#/components/responses/URITooLong"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: A charge's notices, oldest first
      tags:
        - Reports
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
components:
  securitySchemes:
    bearer:
      scheme: bearer
      bearerFormat: JWT
      type: http
  schemas:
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
    ChannelDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        channel:
          type: integer
          description: Channel (チャンネル). From 1 to 19.
          minimum: 1
          maximum: 19
        swapped:
          type: boolean
          description: Swapped (入替配置). P0N below the centre and Q0N above it.
      required:
        - reason
        - channel
      additionalProperties: false
    ConditionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        text:
          type: string
          description: Wording (条件の文言). It stands in the licence record as written.
          minLength: 1
          maxLength: 2000
      required:
        - reason
        - text
      additionalProperties: false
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
    CorrectionRequestDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        deadline:
          type: string
          description: Deadline (補正の期限). It moves to the next working day if the office is closed.
          format: date
        criteria:
          type: array
          description: Criteria (対象の審査項目). Those that you doubt. Any that is not met is named anyway.
          items:
            type: string
            enum:
              - eligibility
              - applicant
              - equipment.power
              - equipment.eirp
              - equipment.amplifier
              - equipment.antenna
              - equipment.blanking
              - equipment.pulses
              - equipment.mask
              - equipment.tolerance
              - equipment.bandwidth
              - equipment.spurious
              - purpose
              - communication-matter
              - site
              - site.elevation
              - site.address
              - exposure
              - fault-alert
              - switchover
              - access
              - control-line
              - sensitivity
              - range-resolution
              - channel
              - channel.order
              - channel.declared-figures
              - channel.coordination
              - receiver.bandwidth
              - receiver.noise-figure
              - receiver.antenna
              - receiver.rejection
              - receiver.emission
              - protection.high-performance
              - protection.other-systems
              - protection.cs
          maxItems: 200
      required:
        - reason
        - deadline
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
    RestrictionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        proposalId:
          type: string
          description: Proposal (処分の予告). The id of the proposal that the licensee was sent.
          minLength: 1
          maxLength: 500
        operatingHours:
          type: string
          description: Operating hours (運用許容時間). When it may still operate.
          minLength: 1
          maxLength: 500
        emissionTypes:
          type: array
          description: Emissions (使用できる電波の型式). Those that may still be used.
          items:
            type: string
            enum:
              - Q0N
              - P0N
          minItems: 1
          maxItems: 2
        maxPowerW:
          type: number
          description: Power limit (空中線電力の上限), in W. Under the licensed power.
          maximum: 400
          exclusiveMinimum: 0
        until:
          type: string
          description: Last day (制限の最終日). Until lifted when left out.
          format: date
      required:
        - reason
      additionalProperties: false
    LiftingDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        restrictionId:
          type: string
          description: Restriction (解除する制限). It may be left out when there is only one.
          minLength: 1
          maxLength: 500
      required:
        - reason
      additionalProperties: false
    SuspensionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        proposalId:
          type: string
          description: Proposal (処分の予告). The id of the proposal that the licensee was sent.
          minLength: 1
          maxLength: 500
        until:
          type: string
          description: Last day (停止の最終日). The full three months when left out.
          format: date
      required:
        - reason
      additionalProperties: false
    ReinstatementDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        completionDeadline:
          type: string
          description: New completion deadline (新しい工事落成の期限). Only for a station that is not yet built. When left out, three months
            from today if the old one has passed.
          format: date
        callName:
          type: string
          description: New call name (新しい識別信号). Needed if another station has the old one now.
          minLength: 1
          maxLength: 500
      required:
        - reason
      additionalProperties: false
    CallNameDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        callName:
          type: string
          description: New call name (新しい識別信号). No other station may have it.
          minLength: 1
          maxLength: 500
      required:
        - reason
        - callName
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
    PaperLicenceDto:
      type: object
      properties:
        licenceNumber:
          type: string
          description: Licence number (免許の番号). As the paper licence gives it.
          minLength: 1
          maxLength: 64
        licensedOn:
          type: string
          description: Date of the licence (免許の年月日). After a renewal, that of the latest paper.
          format: date
        startsOn:
          type: string
          description: First day of the term (有効期間の初日). Only for a renewal whose term starts after its date.
          format: date
        expiresOn:
          type: string
          description: Last day of the term (有効期間の満了日). As the paper licence gives it.
          format: date
        licenseeKind:
          type: string
          description: Kind of licensee (免許人の区分). An individual's name is not published.
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
        address:
          type: string
          description: Licensee's address (免許人の住所). As the paper licence gives it.
          minLength: 1
          maxLength: 500
        callName:
          type: string
          description: Call name (識別信号). No other station may have it.
          minLength: 1
          maxLength: 500
        operatingHours:
          type: string
          description: Operating hours (運用許容時間). 常時 (at all times) when left out.
          minLength: 1
          maxLength: 500
        conditions:
          type: array
          description: Other conditions (その他の附款). Any besides 注1 and 注2, which are always attached.
          items:
            type: string
            minLength: 1
            maxLength: 1000
          maxItems: 20
        prefecture:
          type: string
          description: Prefecture (都道府県). Required unless the incumbent's row has it.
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
          description: Municipality (市区町村). Required unless the incumbent's row has it.
          minLength: 1
          maxLength: 500
        corporateNumber:
          type: string
          description: Corporate number (法人番号). If it is known. An individual has none.
          pattern: ^[0-9]{13}$
        renewalRequestedOn:
          type: string
          description: Renewal applied for on (再免許の申請日). For a renewal that was filed on paper and is undecided.
          format: date
        owner:
          type: string
          description: The licensee's account (免許人のアカウント). It will own the licence. Without one, only examiners see it until they
            name one.
          minLength: 1
          maxLength: 500
      required:
        - licenceNumber
        - licensedOn
        - expiresOn
        - licenseeKind
        - address
        - callName
      additionalProperties: false
    EntryDto:
      type: object
      properties:
        licenceNumber:
          type: string
          description: Licence number (免許の番号). As the paper licence gives it.
          minLength: 1
          maxLength: 64
        licensedOn:
          type: string
          description: Date of the licence (免許の年月日). After a renewal, that of the latest paper.
          format: date
        startsOn:
          type: string
          description: First day of the term (有効期間の初日). Only for a renewal whose term starts after its date.
          format: date
        expiresOn:
          type: string
          description: Last day of the term (有効期間の満了日). As the paper licence gives it.
          format: date
        licenseeKind:
          type: string
          description: Kind of licensee (免許人の区分). An individual's name is not published.
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
        address:
          type: string
          description: Licensee's address (免許人の住所). As the paper licence gives it.
          minLength: 1
          maxLength: 500
        callName:
          type: string
          description: Call name (識別信号). No other station may have it.
          minLength: 1
          maxLength: 500
        operatingHours:
          type: string
          description: Operating hours (運用許容時間). 常時 (at all times) when left out.
          minLength: 1
          maxLength: 500
        conditions:
          type: array
          description: Other conditions (その他の附款). Any besides 注1 and 注2, which are always attached.
          items:
            type: string
            minLength: 1
            maxLength: 1000
          maxItems: 20
        prefecture:
          type: string
          description: Prefecture (都道府県). Required unless the incumbent's row has it.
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
          description: Municipality (市区町村). Required unless the incumbent's row has it.
          minLength: 1
          maxLength: 500
        corporateNumber:
          type: string
          description: Corporate number (法人番号). If it is known. An individual has none.
          pattern: ^[0-9]{13}$
        renewalRequestedOn:
          type: string
          description: Renewal applied for on (再免許の申請日). For a renewal that was filed on paper and is undecided.
          format: date
        owner:
          type: string
          description: The licensee's account (免許人のアカウント). It will own the licence. Without one, only examiners see it until they
            name one.
          minLength: 1
          maxLength: 500
        stationId:
          type: string
          description: Station id (識別子). That of a general-purpose radar among the incumbents.
          minLength: 1
          maxLength: 64
      required:
        - licenceNumber
        - licensedOn
        - expiresOn
        - licenseeKind
        - address
        - callName
        - stationId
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
    FindingDto:
      type: object
      properties:
        criterion:
          type: string
          description: Criterion (審査項目). The id of a criterion that needs review.
          minLength: 1
          maxLength: 500
        accepted:
          type: boolean
          description: Accepted (適合と認める). Whether you find that the criterion is met.
        reason:
          type: string
          description: Finding (所見). What you saw, and what you concluded.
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
        - criterion
        - accepted
        - reason
      additionalProperties: false
    GrantDto:
      type: object
      properties:
        screeningId:
          type: string
          description: Screening (審査結果). The id of the screening that you read.
          minLength: 1
          maxLength: 500
        findings:
          description: Findings (所見). One for each criterion that needs review, and for no other.
          maxItems: 50
          type: array
          items:
            $ref: "#/components/schemas/FindingDto"
        completionDeadline:
          type: string
          description: Completion deadline (工事落成の期限). One year from today when left out.
          format: date
        callName:
          type: string
          description: Call name (識別信号). A unique one when left out.
          minLength: 1
          maxLength: 500
        operatingHours:
          type: string
          description: Operating hours (運用許容時間). 常時 (at all times) when left out.
          minLength: 1
          maxLength: 500
      required:
        - screeningId
      additionalProperties: false
    RefusalDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        findings:
          description: Findings (所見). Each that is not accepted becomes a reason, with its clause.
          maxItems: 50
          type: array
          items:
            $ref: "#/components/schemas/FindingDto"
      required:
        - reason
      additionalProperties: false
    MeasureDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        measure:
          type: string
          description: Measure (措置). What was done to end the interference.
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
          description: Power limit (空中線電力の上限), in W. Only when the measure is a power limit.
          maximum: 400
          exclusiveMinimum: 0
        documents:
          type: array
          description: Documents (添付書類). The ids of those of this file's documents that it rests on.
          items:
            type: string
            minLength: 1
            maxLength: 500
          maxItems: 50
      required:
        - reason
        - measure
      additionalProperties: false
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
    RenewalDecisionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        granted:
          type: boolean
          description: Granted (申請を認める). If not, it is refused.
        findings:
          description: Findings (所見). With an open case, one for each criterion in `renewal.needsReview`.
          maxItems: 50
          type: array
          items:
            $ref: "#/components/schemas/FindingDto"
      required:
        - reason
        - granted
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
    DecisionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        granted:
          type: boolean
          description: Granted (申請を認める). If not, it is refused.
      required:
        - reason
        - granted
      additionalProperties: false
    ExtensionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        completionDeadline:
          type: string
          description: New completion deadline (新しい工事落成の期限). After the present deadline.
          format: date
      required:
        - reason
        - completionDeadline
      additionalProperties: false
    InspectionOmissionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        certificate:
          type: string
          description: The registered inspector's certificate (登録検査等事業者の証明書). Who issued it, and its number.
          minLength: 1
          maxLength: 500
      required:
        - reason
        - certificate
      additionalProperties: false
    RevocationDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        proposalId:
          type: string
          description: Proposal (処分の予告). The id of the proposal that the licensee was sent.
          minLength: 1
          maxLength: 500
        ground:
          type: string
          description: Ground of revocation (取消しの事由). Which ground of article 76(4) applies.
          enum:
            - idle
            - fraud
            - disobedience
            - conviction
      required:
        - reason
      additionalProperties: false
    ProposalDto:
      type: object
      properties:
        act:
          type: string
          description: Intended act (予定する処分). A revocation or an order also goes to the council.
          enum:
            - suspension
            - restriction
            - revocation
            - order
        article:
          type: string
          description: Article (根拠となる法令の条項). 76条1項 to suspend or restrict, 76条4項 to revoke, 71条 for an order.
          minLength: 1
          maxLength: 500
        facts:
          type: string
          description: Facts (処分の原因となる事実). What happened and when, so that the licensee can answer it.
          minLength: 1
          maxLength: 4000
        replyBy:
          type: string
          description: Reply by (弁明書の提出期限). Leave a reasonable time to prepare.
          format: date
        terms:
          type: string
          description: Terms (処分の内容). The length or the limits that are intended.
          minLength: 1
          maxLength: 500
        ground:
          type: string
          description: Ground of revocation (取消しの事由). Which ground of article 76(4) applies.
          enum:
            - idle
            - fraud
            - disobedience
            - conviction
        replyTo:
          type: string
          description: Where to reply (弁明書の提出先). The bureau when left out.
          minLength: 1
          maxLength: 500
      required:
        - act
        - article
        - facts
        - replyBy
      additionalProperties: false
    ReferralDto:
      type: object
      properties:
        referredOn:
          type: string
          description: Referred on (諮問の日). As recorded before, or else today, when left out.
          format: date
        hearingOn:
          type: string
          description: Hearing on (意見の聴取の期日). A revocation needs one before the answer.
          format: date
        answer:
          type: string
          description: Answer (答申). Once it is given. Only an order can be minor.
          enum:
            - appropriate
            - inappropriate
            - minor
        answeredOn:
          type: string
          description: Answered on (答申の日). Today when left out.
          format: date
        summary:
          type: string
          description: Summary (要旨). The council's reference, and what it said.
          minLength: 1
          maxLength: 4000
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
    InspectionDateDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        nextInspectionOn:
          type: string
          description: Next periodic inspection (次回の定期検査の期日). It takes place within three months either side.
          format: date
      required:
        - reason
        - nextInspectionOn
      additionalProperties: false
    CertificateRequestDto:
      type: object
      properties:
        purpose:
          type: string
          description: What it is for (用途). It stays in the history, and is not printed.
          minLength: 1
          maxLength: 500
      additionalProperties: false
    AppealDto:
      type: object
      properties:
        grounds:
          type: string
          description: Grounds (審査請求の趣旨及び理由). What is sought, and why the decision is wrong.
          minLength: 1
          maxLength: 4000
        against:
          type: string
          description: Decision appealed (対象の処分). It may be left out when just one stands.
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
        restrictionId:
          type: string
          description: Restriction (対象の制限). Which one, when there are several.
          minLength: 1
          maxLength: 500
        filedOn:
          type: string
          description: Filed on (審査請求の日). Today when left out.
          format: date
        appellant:
          type: string
          description: Appellant (審査請求人). Only when it is not the file's own party.
          minLength: 1
          maxLength: 500
        documents:
          type: array
          description: Documents (添付書類). The ids of those of this file's documents that it rests on.
          items:
            type: string
            minLength: 1
            maxLength: 500
          maxItems: 50
      required:
        - grounds
      additionalProperties: false
    AppealReferralDto:
      type: object
      properties:
        referredOn:
          type: string
          description: Referred on (付議の日). Today when left out.
          format: date
      additionalProperties: false
    RulingDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        outcome:
          type: string
          description: Outcome (結果). The Minister's ruling, or the appeal's withdrawal.
          enum:
            - upheld
            - rejected
            - dismissed
            - withdrawn
        ruledOn:
          type: string
          description: Ruled on (裁決の日). Today when left out.
          format: date
      required:
        - reason
        - outcome
      additionalProperties: false
    OwnershipDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        owner:
          type: string
          description: New account (新しいアカウント). Another account of the same party.
          minLength: 1
          maxLength: 500
      required:
        - reason
        - owner
      additionalProperties: false
    AreaDto:
      type: object
      properties:
        south:
          description: Southern edge (南端の緯度). In decimal degrees, or in degrees, minutes and seconds.
          oneOf:
            - type: number
            - type: string
        west:
          description: Western edge (西端の経度). In decimal degrees, or in degrees, minutes and seconds.
          oneOf:
            - type: number
            - type: string
        north:
          description: Northern edge (北端の緯度). In decimal degrees, or in degrees, minutes and seconds.
          oneOf:
            - type: number
            - type: string
        east:
          description: Eastern edge (東端の経度). In decimal degrees, or in degrees, minutes and seconds.
          oneOf:
            - type: number
            - type: string
      required:
        - south
        - west
        - north
        - east
      additionalProperties: false
    AvailabilityRequestDto:
      type: object
      properties:
        area:
          description: Area (範囲). The rectangle to cover with cells.
          allOf:
            - $ref: "#/components/schemas/AreaDto"
        cellKm:
          type: number
          description: Side of a cell (メッシュの一辺), in km. The area may have 100000 cells.
          minimum: 0.01
          maximum: 1000
        antennaHeightM:
          type: number
          description: Antenna height above the ground (空中線の地上高), in m. The same in every cell.
          maximum: 10000
          exclusiveMinimum: 0
        unknownGroundM:
          type: number
          description: Ground height to assume where the terrain is unknown (地形が不明な地点で仮定する標高), in m. Above sea level.
          default: 0
          minimum: -5
          maximum: 10000
        transmitter:
          description: Transmitter (送信装置). Of the station that is tried in each cell.
          allOf:
            - $ref: "#/components/schemas/TransmitterDto"
        antenna:
          description: Antenna (空中線). Of the station that is tried in each cell.
          allOf:
            - $ref: "#/components/schemas/AntennaDto"
      required:
        - area
        - cellKm
        - antennaHeightM
        - transmitter
        - antenna
      additionalProperties: false
    Addressee:
      type: object
      properties:
        name:
          type: string
          description: Its name.
        address:
          type:
            - string
            - "null"
          description: Null for a station that is known from the register alone.
      required:
        - name
        - address
    AdoptionPlan:
      type: object
      properties:
        licences:
          type: array
          items:
            $ref: "#/components/schemas/PlannedLicence"
          description: Those that would be adopted.
        unchanged:
          type: number
          description: How many are adopted already, just as they are given.
        skipped:
          type: array
          items:
            $ref: "#/components/schemas/Skipped"
          description: The rows that were not taken for licences.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description: What is doubtful, and would be stored all the same.
      required:
        - licences
        - unchanged
        - skipped
        - warnings
    Adoptions:
      type: object
      properties:
        adopted:
          type: number
          description: How many became licences. Each has its station's id.
        unchanged:
          type: number
          description: How many were adopted already, just as they are given.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/Warning"
          description: What was stored although it is doubtful. A long list is cut, and the preview has all of it.
      required:
        - adopted
        - unchanged
        - warnings
    AdverseAct:
      type: string
      enum:
        - suspension
        - restriction
        - revocation
        - order
    AdverseProposal:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        act:
          $ref: "#/components/schemas/AdverseAct"
          description: The adverse act that is proposed.
        article:
          type: string
          description: The article that it rests on.
        facts:
          type: string
          description: The facts that it rests on.
        terms:
          type: string
          description: The length or the limits that are intended.
        ground:
          $ref: "#/components/schemas/RevocationGround"
          description: Of a revocation.
        replyBy:
          $ref: "#/components/schemas/Day"
          description: The last day for a reply.
        replyTo:
          type: string
          description: Where a reply on paper goes. The bureau, when left out.
        decidedBy:
          $ref: "#/components/schemas/Authority"
          description: The authority that decides it.
        status:
          type: string
          enum:
            - open
            - carried_out
            - withdrawn
            - lapsed
          description: It has `lapsed` if the licence ended in another way.
        timeForReplyHasRun:
          type: boolean
          description: Whether the last day for a reply has passed.
        reply:
          anyOf:
            - $ref: "#/components/schemas/Reply"
            - type: "null"
          description: The licensee's reply (弁明); null until there is one.
        referral:
          anyOf:
            - $ref: "#/components/schemas/Referral"
            - type: "null"
          description: The referral to the 電波監理審議会; null until there is one.
        closedOn:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: The day on which it ended; null while it is open.
        withdrawalReason:
          type: string
          description: Why it was withdrawn.
      required:
        - act
        - article
        - closedOn
        - decidedBy
        - facts
        - id
        - on
        - referral
        - reply
        - replyBy
        - status
        - timeForReplyHasRun
    Advice:
      type: object
      properties:
        channel:
          type: number
          description: The channel, 1 to 19.
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        notice:
          $ref: "#/components/schemas/Bilingual"
          description: Says that this is no part of the criteria.
        assumptions:
          $ref: "#/components/schemas/AdviceAssumptions"
          description: What the advice assumes.
        links:
          type: array
          items:
            $ref: "#/components/schemas/AdvisedLink"
          description: Worst first, by `p01`. Those over unknown terrain have no figure, and come last.
        aggregate:
          type: array
          items:
            $ref: "#/components/schemas/SummedInterference"
          description: Worst first.
        safest:
          anyOf:
            - $ref: "#/components/schemas/SafestCandidate"
            - type: "null"
          description: Null when no candidate is usable, or the terrain is unknown towards every radar in reach.
      required:
        - aggregate
        - assumptions
        - channel
        - links
        - notice
        - safest
        - swapped
      description: The risk under 注1 on one candidate. It is no part of the criteria, and changes no outcome.
    AdviceAssumptions:
      type: object
      properties:
        model:
          type: string
          description: The propagation model.
        frequencyGhz:
          type: number
          description: The frequency assumed, in GHz.
        polarisation:
          type: string
          const: horizontal
          description: The polarisation assumed.
        refractivityLapse:
          type: number
          description: ΔN, in N-units per km.
        surfaceRefractivity:
          type: number
          description: N0, in N-units.
        groundCoverM:
          type: number
          const: 0
          description: The height of ground cover assumed, in m.
        coastalUnderM:
          type: number
          description: A point at 0 m is sea, one under this height coastal land, and any other inland.
        noCoastKm:
          type: number
          description: The distance to the coast on a path that has no sea.
        pressureHpa:
          type: number
          description: The air for which the three figures of absorption by gas hold.
        temperatureC:
          type: number
          description: The air temperature assumed, in °C.
        scatterGasDbPerKm:
          type: number
          description: The absorption by gases assumed for troposcatter, in dB/km.
        landGasDbPerKm:
          type: number
          description: The absorption by gases assumed over land, in dB/km.
        seaGasExtraDbPerKm:
          type: number
          description: Added in proportion to the share of the path that runs over sea.
        freeSpaceUnderKm:
          type: number
          description: A shorter path has the loss of free space.
        reachKm:
          type: number
          description: Radars further away are left out of the links.
        listedMarginDb:
          type: number
          description: A radar with more margin than this is not listed.
      required:
        - model
        - frequencyGhz
        - polarisation
        - refractivityLapse
        - surfaceRefractivity
        - groundCoverM
        - coastalUnderM
        - noCoastKm
        - pressureHpa
        - temperatureC
        - scatterGasDbPerKm
        - landGasDbPerKm
        - seaGasExtraDbPerKm
        - freeSpaceUnderKm
        - reachKm
        - listedMarginDb
      description: "What advice takes for granted. These are the project's own figures: no rule book has them, and no decision
        cites them."
    AdvisedLink:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        siteName:
          type: string
          description: The name of the site.
        distanceKm:
          type: number
          description: The distance between the two, in km.
        coordinated:
          type: boolean
          description: A coordination waives clause (エ), but not 注1.
        limitDbm:
          type: number
          description: The most interference allowed, in dBm.
        ruleDbm:
          type: number
          description: Pr' by the rule's own method.
        terrain:
          type: string
          enum:
            - full
            - partial
            - none
          description: The terrain that it was worked out on, or how much of the path that covers.
        receivedDbm:
          anyOf:
            - type: object
              properties:
                p50:
                  type: number
                  description: For 50 % of the time.
                p10:
                  type: number
                  description: For 10 % of the time.
                p1:
                  type: number
                  description: For 1 % of the time.
                p01:
                  type: number
                  description: For 0.1 % of the time.
              required:
                - p50
                - p10
                - p1
                - p01
            - type: "null"
          description: The power exceeded for 50, 10, 1 and 0.1 % of the time. Null over unknown terrain.
        percentOfTimeOver:
          type:
            - number
            - "null"
          description: From 0.001 to 50, which stands for half of the time or more. Null under that, and over unknown terrain.
        mechanism:
          anyOf:
            - $ref: "#/components/schemas/Mechanism"
            - type: "null"
          description: What carries most of the power at `percentOfTimeOver`, or else at 0.1 %. Null over unknown terrain.
        curve:
          type: array
          items:
            type: object
            properties:
              percentOfTime:
                type: number
                description: The share of the time, in %.
              receivedDbm:
                type: number
                description: The interference received, in dBm.
            required:
              - percentOfTime
              - receivedDbm
          description: The power from 0.001 to 50 % of the time, to draw. Empty over unknown terrain.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
      required:
        - stationId
        - siteName
        - distanceKm
        - coordinated
        - limitDbm
        - ruleDbm
        - terrain
        - receivedDbm
        - percentOfTimeOver
        - mechanism
        - curve
        - message
      description: From the applicant to one high-performance radar.
    Antenna:
      type: object
      properties:
        gainDbi:
          type: number
          description: Main-beam gain (主指向方向の利得), in dBi.
        gainBeyond15DegDbi:
          type: number
          description: Gain from 15° off the beam (主指向方向から 15 度以上離れた方向の利得), in dBi.
        transmitLossDb:
          type: number
          description: Transmit loss (送信系の損失), in dB.
        receiveLossDb:
          type: number
          description: Receive loss (受信系の損失), in dB.
        gainAt3DegDbi:
          type: number
          description: Gain from 3° off the beam (主指向方向から 3 度以上離れた方向の利得), in dBi.
        beamwidthDeg:
          type: number
          description: Horizontal beamwidth (水平面のビーム幅), in degrees.
        crossPolarDiscriminationDb:
          type: number
          description: Cross-polar discrimination (交差偏波識別度), in dB.
      required:
        - beamwidthDeg
        - crossPolarDiscriminationDb
        - gainAt3DegDbi
        - gainBeyond15DegDbi
        - gainDbi
        - receiveLossDb
        - transmitLossDb
    Appeal:
      type: object
      properties:
        against:
          $ref: "#/components/schemas/Appealable"
          description: Decision appealed (対象の処分).
        decidedOn:
          $ref: "#/components/schemas/Day"
          description: The day of the decision that is appealed against.
        restrictionId:
          type: string
          description: Restriction (対象の制限).
        id:
          type: string
          description: Its id.
        filedOn:
          $ref: "#/components/schemas/Day"
          description: Filed on (審査請求の日).
        grounds:
          type: string
          description: Grounds (審査請求の趣旨及び理由).
        appellant:
          type: string
          description: When it is not the file's own party.
        documents:
          type: array
          items:
            type: string
          description: Documents (添付書類).
        referredOn:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: To the 電波監理審議会 (85条).
        ruling:
          anyOf:
            - $ref: "#/components/schemas/Ruling"
            - type: "null"
          description: The ruling (裁決); null until there is one.
      required:
        - against
        - documents
        - filedOn
        - grounds
        - id
        - referredOn
        - ruling
    AppealOutcome:
      type: string
      enum:
        - upheld
        - rejected
        - dismissed
        - withdrawn
    Appealable:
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
    Applicant:
      type: object
      properties:
        name:
          type: string
          description: Name (氏名又は名称).
        kind:
          type: string
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
          description: Kind of applicant (申請者の区分).
        corporateNumber:
          type: string
          description: 法人番号. An individual has none.
        address:
          type: string
          description: Address (住所).
        observesWeatherAsBusiness:
          type: boolean
          description: Observes the weather as a business (気象の観測を業としている).
        disqualified:
          type: boolean
          description: A ground of disqualification applies (欠格事由に該当する).
        foreignRepresentative:
          type: boolean
          description: 電波法5条1項4号, for a body. The shares run from 0 to 1.
        foreignOfficersShare:
          type: number
          description: Foreign share of its officers (役員に占める外国人等の割合).
        foreignVotingShare:
          type: number
          description: Foreign share of its voting rights (議決権に占める外国人等の割合).
      required:
        - name
        - kind
        - address
        - observesWeatherAsBusiness
        - disqualified
    ApplicationKind:
      type: string
      enum:
        - new_station
        - design
        - change
      description: "`design` is a change before completion (9条); `change` is any other change to a station (17, 19, 71条)."
    ApplicationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ApplicationSummary"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    ApplicationSite:
      type: object
      properties:
        name:
          type: string
          description: Site name (設置場所の名称).
        prefecture:
          type: string
          description: Prefecture (都道府県).
        municipality:
          type: string
          description: Municipality (市区町村).
        latitude:
          type: number
          description: Latitude (緯度).
        longitude:
          type: number
          description: Longitude (経度).
        groundElevationM:
          type: number
          description: Ground height (地盤の標高), in m.
        antennaHeightM:
          type: number
          description: Antenna height (空中線の地上高), in m.
        nearestPublicAccessM:
          type: number
          description: From the antenna to the nearest place that people use.
      required:
        - antennaHeightM
        - groundElevationM
        - latitude
        - longitude
        - municipality
        - name
        - prefecture
    ApplicationStatus:
      type: string
      enum:
        - submitted
        - awaiting_decision
        - needs_correction
        - granted
        - refused
        - withdrawn
    ApplicationSummary:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        status:
          $ref: "#/components/schemas/ApplicationStatus"
          description: Where it stands now.
        kind:
          $ref: "#/components/schemas/ApplicationKind"
          description: Which sort it is.
        stationId:
          type: string
          description: The id of the station.
        applicant:
          type: string
          description: The applicant or licensee (申請者・免許人).
        siteName:
          type: string
          description: The name of the site.
        submittedAt:
          type: string
          description: When it was filed.
        correctionDeadline:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: The last day for a correction.
        correctionOverdue:
          type: boolean
          description: Whether that day has passed.
      required:
        - id
        - status
        - kind
        - stationId
        - applicant
        - siteName
        - submittedAt
        - correctionDeadline
        - correctionOverdue
    ApplicationView:
      type: object
      properties:
        revision:
          type: number
          description: How many events its stream has had.
        status:
          $ref: "#/components/schemas/ApplicationStatus"
          description: Where it stands now.
        submittedAt:
          type: string
          description: When it was filed.
        screening:
          anyOf:
            - $ref: "#/components/schemas/Screening"
            - type: "null"
          description: The latest screening (審査結果).
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
          description: The channel and its carriers (周波数の割当て).
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
          description: The conditions (附款), 注1 and 注2 first.
        channelChoice:
          anyOf:
            - $ref: "#/components/schemas/StandingChoice"
            - type: "null"
          description: An examiner has passed over the candidates before this one, for a cause near `site`.
        correction:
          anyOf:
            - type: object
              properties:
                deadline:
                  $ref: "#/components/schemas/Day"
                  description: The last day allowed.
                criteria:
                  type: array
                  items:
                    type: string
                  description: The criteria concerned.
                overdue:
                  type: boolean
                  description: Whether the deadline has passed.
                reason:
                  type: string
                  description: The reason that was given.
              required:
                - deadline
                - criteria
                - overdue
            - type: "null"
          description: The request for correction (補正), while one is open.
        doubt:
          anyOf:
            - $ref: "#/components/schemas/Doubt"
            - type: "null"
          description: Until it is answered. It outlasts a screening that the band brings about.
        explanations:
          type: array
          items:
            $ref: "#/components/schemas/Explanation"
          description: The applicant's answers to an examiner's doubts, oldest first.
        appeals:
          type: array
          items:
            $ref: "#/components/schemas/Appeal"
          description: The appeals (審査請求), oldest first.
        grant:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                  description: The account that did it.
                at:
                  type: string
                  description: When it was done.
                screeningId:
                  type: string
                  description: The id of the screening that the examiner read.
                findings:
                  type: array
                  items:
                    $ref: "#/components/schemas/Finding"
                  description: The examiner's findings (所見).
                assignment:
                  $ref: "#/components/schemas/Assignment"
                  description: The channel and its carriers (周波数の割当て).
                conditions:
                  type: array
                  items:
                    $ref: "#/components/schemas/Condition"
                  description: The conditions (附款), 注1 and 注2 first.
                provisional:
                  anyOf:
                    - type: object
                      properties:
                        serial:
                          type: number
                          description: The number that its licence number is made from.
                        designations:
                          $ref: "#/components/schemas/Designations"
                          description: What the provisional licence designates (指定事項).
                      required:
                        - serial
                        - designations
                    - type: "null"
                  description: For a new station. `serial` is unique among all stations, and makes its licence number.
              required:
                - assignment
                - at
                - by
                - conditions
                - findings
                - provisional
                - screeningId
            - type: "null"
          description: The grant, once it is given.
        refusal:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                  description: The account that did it.
                at:
                  type: string
                  description: When it was done.
                reason:
                  type: string
                  description: The reason that was given.
                reasons:
                  type: array
                  items:
                    $ref: "#/components/schemas/RefusalReason"
                  description: Drafted from the criteria that were not met, and the findings against (行政手続法8条).
                findings:
                  type: array
                  items:
                    $ref: "#/components/schemas/Finding"
                  description: The examiner's findings (所見).
                appealNotice:
                  $ref: "#/components/schemas/Bilingual"
                  description: How to appeal (教示).
              required:
                - appealNotice
                - at
                - by
                - reason
                - reasons
            - type: "null"
          description: The refusal, if there was one.
        withdrawal:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                  description: The account that did it.
                at:
                  type: string
                  description: When it was done.
                reason:
                  type: string
                  description: The reason that was given.
              required:
                - at
                - by
                - reason
            - type: "null"
          description: The withdrawal, if there was one.
        id:
          type: string
          description: Its id.
        owner:
          type: string
          description: The account that it was filed for. Once the station has a licence, that licence's owner reads it instead.
        kind:
          $ref: "#/components/schemas/ApplicationKind"
          description: Which sort it is.
        byOrder:
          type: boolean
          description: A change that the administration orders (71条). The licensee can neither amend nor withdraw it.
        decidedBy:
          $ref: "#/components/schemas/Authority"
          description: "Of an order: who decides it, and the proposal on the licence that came before it."
        proposalId:
          type: string
          description: The id of the proposal that came first.
        stationId:
          type: string
          description: The id of the station.
        particulars:
          $ref: "#/components/schemas/Particulars"
          description: What was declared of the applicant and the station (申請事項).
        documents:
          description: The documents stored with the file (添付書類).
        irregularities:
          description: The steps of due process that acts on the file have skipped.
        receiptNumber:
          type:
            - string
            - "null"
          description: 受付番号, as 2026-0012. Null only while the read models cannot be written.
        licenceId:
          type:
            - string
            - "null"
          description: Set by the grant of a new station; from the start for a change.
        needsReview:
          type: array
          items:
            type: string
          description: The criteria on which a grant needs a finding.
        draftReasons:
          type: array
          items:
            $ref: "#/components/schemas/RefusalReason"
          description: What a refusal would give as its reasons now.
        coordinations:
          type: array
          items:
            type: object
            properties:
              lapsed:
                type: boolean
                description: Whether either station has changed since the consent.
              stationId:
                type: string
                description: The id of the station.
              channels:
                type: array
                items:
                  type: number
                description: The filing station's channels that the consent covers; all when left out.
              reference:
                type: string
                description: The document that records the consent.
            required:
              - lapsed
              - reference
              - stationId
          description: The consents of other licensees (調整).
        possible:
          type: array
          items:
            type: string
          description: The acts that you can take now, as the last part of their paths.
        next:
          type: array
          items:
            $ref: "#/components/schemas/Duty"
          description: What must happen next.
      required:
        - appeals
        - assignment
        - byOrder
        - channelChoice
        - conditions
        - coordinations
        - correction
        - documents
        - doubt
        - draftReasons
        - explanations
        - grant
        - id
        - irregularities
        - kind
        - licenceId
        - needsReview
        - next
        - owner
        - particulars
        - possible
        - receiptNumber
        - refusal
        - revision
        - screening
        - stationId
        - status
        - submittedAt
        - withdrawal
    Assignment:
      type: object
      properties:
        channel:
          type: number
          description: The channel, 1 to 19.
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        carriers:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/EmissionType"
                description: The class of emission, Q0N or P0N.
              frequencyMhz:
                type: number
                description: The frequency of the carrier, in MHz.
            required:
              - type
              - frequencyMhz
          description: The frequency of each emission, lowest first.
      required:
        - carriers
        - channel
        - swapped
    AttachedDocument:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        name:
          type: string
          description: Its name.
        kind:
          $ref: "#/components/schemas/DocumentKind"
          description: Which sort it is.
        mediaType:
          type: string
          description: The media type of the document.
        bytes:
          type: number
          description: Its size, in bytes.
        sha256:
          type: string
          description: The SHA-256 of its bytes, in hexadecimal.
        by:
          type: string
          description: The account that did it.
        at:
          type: string
          description: When it was done.
        erasure:
          anyOf:
            - type: object
              properties:
                reason:
                  type: string
                  description: The reason that was given.
                by:
                  type: string
                  description: The account that did it.
                at:
                  type: string
                  description: When it was done.
              required:
                - reason
                - by
                - at
            - type: "null"
          description: Its bytes are gone, so no finding can cite it.
      required:
        - id
        - name
        - kind
        - mediaType
        - bytes
        - sha256
        - by
        - at
        - erasure
      description: 添付書類. The log holds its hash, and the bytes live beside the log.
    Authority:
      type: string
      enum:
        - bureau
        - minister
    AvailabilityCell:
      type: object
      properties:
        type:
          type: string
          const: Feature
          description: The GeoJSON type.
        geometry:
          type: object
          properties:
            type:
              type: string
              const: Polygon
              description: The GeoJSON type.
            coordinates:
              type: array
              items:
                type: array
                items:
                  type: array
                  items:
                    type: number
              description: Its corners, as longitude and latitude.
          required:
            - type
            - coordinates
          description: The outline of the cell, in GeoJSON.
        properties:
          type: object
          properties:
            latitude:
              type: number
              description: In degrees north, on JGD2011.
            longitude:
              type: number
              description: In degrees east, on JGD2011.
            ground:
              type: string
              enum:
                - land
                - sea
                - unknown
              description: "`sea` is terrain at exactly 0 m. On `unknown` terrain the height is the request's `unknownGroundM`."
            groundElevationM:
              type: number
              description: The height of the ground above sea level, in m.
            channel:
              type:
                - number
                - "null"
              description: The first usable candidate; both are null where every one is blocked.
            swapped:
              type:
                - boolean
                - "null"
              description: Whether P0N is below the centre and Q0N above it.
          required:
            - latitude
            - longitude
            - ground
            - groundElevationM
            - channel
            - swapped
          description: Of a station at the centre of the cell.
      required:
        - type
        - geometry
        - properties
    AvailabilityMap:
      type: object
      properties:
        type:
          type: string
          const: FeatureCollection
          description: The GeoJSON type.
        id:
          type: string
          description: Its id.
        status:
          type: string
          enum:
            - running
            - done
            - cancelled
            - failed
          description: Where it stands now.
        detail:
          type: string
          description: Why it failed.
        cells:
          type: number
          description: How many cells the map has.
        cellsDone:
          type: number
          description: How many of them are worked out.
        grid:
          $ref: "#/components/schemas/Grid"
          description: The cells' area, rows and columns.
        ruleBook:
          type: string
          description: The version of the rule book.
        ledgerRevision:
          type: number
          description: The revision of the band ledger that it was worked out on.
        terrain:
          $ref: "#/components/schemas/TerrainSummary"
          description: The terrain that it was worked out on, or how much of the path that covers.
        expiresAt:
          type:
            - string
            - "null"
          description: Null while it runs.
        features:
          type: array
          items:
            $ref: "#/components/schemas/AvailabilityCell"
          description: Row by row from the north-west. Empty unless it is done.
      required:
        - type
        - id
        - status
        - cells
        - cellsDone
        - grid
        - ruleBook
        - ledgerRevision
        - terrain
        - expiresAt
        - features
      description: A GeoJSON feature collection (RFC 7946), with the state of the work beside its features.
    Bilingual:
      type: object
      properties:
        ja:
          type: string
          description: In Japanese.
        en:
          type: string
          description: In English.
      required:
        - ja
        - en
      description: Text for examiners and applicants.
    BoundCoordination:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        channels:
          type: array
          items:
            type: number
          description: The filing station's channels that the consent covers; all when left out.
        reference:
          type: string
          description: The document that records the consent.
        ownFootprint:
          type: string
          description: The filing station's site, power and antenna.
        theirFootprints:
          type: array
          items:
            type: string
          description: The other station's; two while it is protected at both an old and a new site.
        theirChannels:
          type: array
          items:
            type: number
          description: The channels that the other station held, if it was assigned any here.
        theirTuning:
          type: string
          description: An incumbent's frequencies, which it can change without asking anybody here.
        tolerated:
          type: boolean
          const: true
          description: "Nobody consented: the link is over its limit already, and a change that does not worsen it keeps its
            channel."
      required:
        - ownFootprint
        - reference
        - stationId
        - theirChannels
        - theirFootprints
      description: A coordination tied to both stations as they stood when it was filed, so that it lapses when either changes.
    Bounds:
      type: object
      properties:
        west:
          type: number
          description: Western edge (西端の経度).
        south:
          type: number
          description: Southern edge (南端の緯度).
        east:
          type: number
          description: Eastern edge (東端の経度).
        north:
          type: number
          description: Northern edge (北端の緯度).
      required:
        - west
        - south
        - east
        - north
    Breach:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        licenceId:
          type:
            - string
            - "null"
          description: Null for a station that is licensed elsewhere.
        radarId:
          type: string
          description: The id of the high-performance radar.
        link:
          $ref: "#/components/schemas/Link"
          description: The path that is over its limit, term by term.
        clearance:
          type: object
          properties:
            candidate:
              anyOf:
                - $ref: "#/components/schemas/Candidate"
                - type: "null"
              description: A channel, with the order of its carriers.
            maxPowerW:
              type:
                - number
                - "null"
              description: The highest peak power allowed, in W.
          required:
            - candidate
            - maxPowerW
          description: "Either would clear it: the first usable channel, or the largest power on the present one. Null where none
            does."
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
      required:
        - stationId
        - licenceId
        - radarId
        - link
        - clearance
        - message
      description: "注1: a general-purpose station that exceeds the limit at a high-performance radar."
    Candidate:
      type: object
      properties:
        channel:
          type: number
          description: The channel, 1 to 19.
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
      required:
        - channel
        - swapped
    CandidateResult:
      type: object
      properties:
        channel:
          type: number
          description: The channel, 1 to 19.
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        usable:
          type: boolean
          description: Whether no link is over its limit on it.
        worstMarginDb:
          type:
            - number
            - "null"
          description: Leaves out coordinated links; null when none is under 20 dB.
        blockedBy:
          type: array
          items:
            type: string
          description: Station ids, worst first.
        blockedByOmitted:
          type: number
          description: How many more stations block it than `blockedBy` lists.
      required:
        - blockedBy
        - channel
        - swapped
        - usable
        - worstMarginDb
    Case:
      anyOf:
        - type: object
          properties:
            id:
              type: string
              description: Its id.
            revision:
              type: number
              description: How many events its stream has had.
            status:
              type: string
              enum:
                - open
                - closed
              description: Where it stands now.
            openedAt:
              type: string
              description: When it was opened.
            closure:
              anyOf:
                - type: object
                  properties:
                    by:
                      type: string
                      description: The account that did it.
                    at:
                      type: string
                      description: When it was done.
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
                      description: What was done to end the interference.
                    maxPowerW:
                      type: number
                      description: With `power_limit`. It becomes a restriction on the licence.
                    documents:
                      type: array
                      items:
                        type: string
                      description: The ids of the case's documents that show it, such as a consent.
                    reason:
                      type: string
                      description: The reason that was given.
                  required:
                    - at
                    - by
                    - measure
                    - reason
                - type: "null"
              description: The measure that closed it; null while it is open.
            documents:
              type: array
              items:
                $ref: "#/components/schemas/AttachedDocument"
              description: The documents stored with the file (添付書類).
            irregularities:
              type: array
              items:
                $ref: "#/components/schemas/Irregularity"
              description: The steps of due process that acts on it have skipped.
            stationId:
              type: string
              description: The id of the station.
            licenceId:
              type:
                - string
                - "null"
              description: Null for a station that is licensed elsewhere.
            radarId:
              type: string
              description: The id of the high-performance radar.
            link:
              $ref: "#/components/schemas/Link"
              description: The path that is over its limit, term by term.
            clearance:
              type: object
              properties:
                candidate:
                  anyOf:
                    - $ref: "#/components/schemas/Candidate"
                    - type: "null"
                  description: A channel, with the order of its carriers.
                maxPowerW:
                  type:
                    - number
                    - "null"
                  description: The highest peak power allowed, in W.
              required:
                - candidate
                - maxPowerW
              description: "Either would clear it: the first usable channel, or the largest power on the present one. Null where none
                does."
            message:
              $ref: "#/components/schemas/Bilingual"
              description: The same in words.
            note:
              type: string
              const: 注1
              description: 注1 protects high-performance radars, and 注2 CS reception.
          required:
            - clearance
            - closure
            - documents
            - id
            - irregularities
            - licenceId
            - link
            - message
            - note
            - openedAt
            - radarId
            - revision
            - stationId
            - status
        - type: object
          properties:
            id:
              type: string
              description: Its id.
            revision:
              type: number
              description: How many events its stream has had.
            status:
              type: string
              enum:
                - open
                - closed
              description: Where it stands now.
            openedAt:
              type: string
              description: When it was opened.
            closure:
              anyOf:
                - type: object
                  properties:
                    by:
                      type: string
                      description: The account that did it.
                    at:
                      type: string
                      description: When it was done.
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
                      description: What was done to end the interference.
                    maxPowerW:
                      type: number
                      description: With `power_limit`. It becomes a restriction on the licence.
                    documents:
                      type: array
                      items:
                        type: string
                      description: The ids of the case's documents that show it, such as a consent.
                    reason:
                      type: string
                      description: The reason that was given.
                  required:
                    - at
                    - by
                    - measure
                    - reason
                - type: "null"
              description: The measure that closed it; null while it is open.
            documents:
              type: array
              items:
                $ref: "#/components/schemas/AttachedDocument"
              description: The documents stored with the file (添付書類).
            irregularities:
              type: array
              items:
                $ref: "#/components/schemas/Irregularity"
              description: The steps of due process that acts on it have skipped.
            stationId:
              type: string
              description: The id of the station.
            licenceId:
              type:
                - string
                - "null"
              description: The id of the licence; null for a station that has none here.
            description:
              type: string
              description: What was reported.
            location:
              type: string
              description: Where reception suffered.
            observedOn:
              $ref: "#/components/schemas/Day"
              description: The day on which the interference was seen.
            note:
              type: string
              const: 注2
              description: 注1 protects high-performance radars, and 注2 CS reception.
          required:
            - closure
            - description
            - documents
            - id
            - irregularities
            - licenceId
            - note
            - openedAt
            - revision
            - stationId
            - status
    CasePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Case"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    ChargeKind:
      type: string
      enum:
        - application
        - renewal
        - completion_inspection
        - change_inspection
        - periodic_inspection
        - spectrum_use
        - late_charge
    ChargePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ChargeView"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    ChargeStatus:
      type: string
      enum:
        - due
        - overdue
        - paid
        - waived
        - unpriced
    ChargeView:
      type: object
      properties:
        documents:
          type: array
          items:
            $ref: "#/components/schemas/AttachedDocument"
          description: The documents stored with the file (添付書類).
        irregularities:
          type: array
          items:
            $ref: "#/components/schemas/Irregularity"
          description: The steps of due process that acts on it have skipped.
        payments:
          type: array
          items:
            $ref: "#/components/schemas/Payment"
          description: The payments, oldest first.
        demands:
          type: array
          items:
            type: object
            properties:
              on:
                $ref: "#/components/schemas/Day"
                description: The day on which it happened.
              deadline:
                $ref: "#/components/schemas/Day"
                description: The last day allowed.
            required:
              - on
              - deadline
          description: 督促, oldest first.
        waiver:
          anyOf:
            - type: object
              properties:
                on:
                  $ref: "#/components/schemas/Day"
                  description: The day on which it happened.
                reason:
                  type: string
                  description: The reason that was given.
              required:
                - on
                - reason
            - type: "null"
          description: The waiver, if there was one.
        station:
          type: object
          properties:
            siteName:
              type: string
              description: The name of the site.
            party:
              type: string
              description: The applicant or licensee.
            prefecture:
              type: string
              description: The prefecture of the site.
          required:
            - siteName
            - party
            - prefecture
          description: To tell it by, in the queue and in an export.
        id:
          type: string
          description: Its id.
        stationId:
          type: string
          description: The id of the station.
        kind:
          $ref: "#/components/schemas/ChargeKind"
          description: Which sort it is.
        title:
          $ref: "#/components/schemas/Bilingual"
          description: A short heading.
        amountYen:
          type:
            - number
            - "null"
          description: Null until the schedule has it.
        aroseOn:
          $ref: "#/components/schemas/Day"
          description: The day on which it arose.
        dueOn:
          $ref: "#/components/schemas/Day"
          description: The last day for it.
        status:
          $ref: "#/components/schemas/ChargeStatus"
          description: Where it stands now.
        basis:
          $ref: "#/components/schemas/Bilingual"
          description: The clause, what set the amount, and where the amount comes from.
        grounds:
          $ref: "#/components/schemas/Grounds"
          description: What the amount follows from.
        paidYen:
          type: number
          description: How much is paid, in yen.
        outstandingYen:
          type:
            - number
            - "null"
          description: Null while it is unpriced.
        overpaidYen:
          type: number
          description: For the finance system to refund.
        revision:
          type: number
          description: How many events its stream has had.
        possible:
          type: array
          items:
            type: string
          description: The acts that you can take now, as the last part of their paths.
        next:
          type: array
          items:
            $ref: "#/components/schemas/Duty"
          description: What must happen next.
      required:
        - amountYen
        - aroseOn
        - basis
        - demands
        - documents
        - dueOn
        - grounds
        - id
        - irregularities
        - kind
        - next
        - outstandingYen
        - overpaidYen
        - paidYen
        - payments
        - possible
        - revision
        - station
        - stationId
        - status
        - title
        - waiver
    Condition:
      type: object
      properties:
        code:
          type: string
          description: A short name that programs can match.
        text:
          type: string
          description: Wording (条件の文言).
      required:
        - code
        - text
      description: 附款. The codes 注1 and 注2 are the ordinance's notes; an examiner's own are 附款1, 附款2, ….
    Coordination:
      type: object
      properties:
        stationId:
          type: string
          description: Id of the other station (相手局の識別子).
        channels:
          type: array
          items:
            type: number
          description: The filing station's channels that the consent covers; all when left out.
        reference:
          type: string
          description: Document that records the consent (同意を示す書類).
      required:
        - stationId
        - reference
      description: The consent (調整) of another station's licensee.
    CoordinationRemedy:
      type: object
      properties:
        candidate:
          $ref: "#/components/schemas/Candidate"
          description: The first candidate that it makes usable.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
              description: How the criterion stands.
            snrDb:
              type: number
              description: The signal-to-noise ratio for the reference rain, in dB.
          required:
            - outcome
            - snrDb
          description: The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio.
        channels:
          type: array
          items:
            type: number
          description: Every channel that these coordinations would open.
        stations:
          type: array
          items:
            $ref: "#/components/schemas/Party"
          description: Worst first.
        stationsOmitted:
          type: number
          description: How many more stations there are.
      required:
        - candidate
        - channels
        - message
        - sensitivity
        - stations
        - stationsOmitted
    Correction:
      type: object
      properties:
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        reason:
          type: string
          description: Reason (理由).
        before:
          type: object
          properties:
            name:
              type: string
              description: Licensee's name (免許人の氏名又は名称).
            address:
              type: string
              description: Licensee's address (免許人の住所).
            siteName:
              type: string
              description: Site name (設置場所の名称).
          description: The values until then.
        after:
          type: object
          properties:
            name:
              type: string
              description: Licensee's name (免許人の氏名又は名称).
            address:
              type: string
              description: Licensee's address (免許人の住所).
            siteName:
              type: string
              description: Site name (設置場所の名称).
          description: The values since.
        applicationId:
          type: string
          description: The change that was under way, and so was filed under the old names.
      required:
        - on
        - reason
        - before
        - after
      description: 電波法21条. Both sides hold only the fields that differ.
    CouncilAnswer:
      type: string
      enum:
        - appropriate
        - inappropriate
        - minor
      description: "`minor`: the council deemed the matter too slight to be referred."
    CriterionResult:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        clause:
          type: string
          description: The clause that sets it.
        outcome:
          $ref: "#/components/schemas/Outcome"
          description: How the criterion stands.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
        evidence:
          type: object
          additionalProperties: {}
          description: The figures behind the outcome.
      required:
        - id
        - clause
        - outcome
        - message
        - evidence
    CsProtection:
      type: object
      properties:
        areaChecked:
          type: boolean
          description: The area where reception could suffer was checked (妨害を与えるおそれのある範囲を確認した).
        coordinationDocuments:
          type: array
          items:
            type: string
          description: Documents on the coordination of operation (運用調整に関する資料).
        powerLimitAvailable:
          type: boolean
          description: Power can be limited if reception suffers (妨害が生じた場合に送信電力を制限できる).
      required:
        - areaChecked
        - coordinationDocuments
        - powerLimitAvailable
    Dated:
      type: object
      properties:
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        reason:
          type: string
          description: The reason that was given.
      required:
        - on
        - reason
    Day:
      type: string
      description: A calendar day in Japan, as YYYY-MM-DD. Days compare as strings.
    DeclaredEmission:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/EmissionType"
          description: Emission type (電波の型式).
        peakPowerW:
          type: number
          description: Both polarisations together.
        maxPowerPerPolarisationW:
          type: number
          description: Dual polarisation only; half of `peakPowerW` when left out.
        pulseWidthUs:
          type: number
          description: Pulse width (パルス幅), in µs.
        occupiedBandwidthMhz:
          type: number
          description: Occupied bandwidth (占有周波数帯幅), in MHz.
        spectrum:
          type: array
          items:
            $ref: "#/components/schemas/SpectrumPoint"
          description: Measured spectrum (実測スペクトル).
      required:
        - type
        - peakPowerW
        - pulseWidthUs
    Designations:
      type: object
      properties:
        completionDeadline:
          $ref: "#/components/schemas/Day"
          description: The deadline for completing the work (工事落成の期限); for an adopted licence, the date on the paper.
        callName:
          type: string
          description: The call name (識別信号).
        operatingHours:
          type: string
          description: The hours in which it may operate (運用許容時間).
      required:
        - completionDeadline
        - callName
        - operatingHours
      description: What 電波法8条 has a provisional licence designate, besides emission, frequency and power.
    DocumentKind:
      type: string
      enum:
        - cs_coordination
        - consent
        - measurement
        - survey
        - proof
        - other
    DocumentList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/AttachedDocument"
          description: The entries, in order.
      required:
        - items
    Doubt:
      type: object
      properties:
        deadline:
          $ref: "#/components/schemas/Day"
          description: The last day allowed.
        criteria:
          type: array
          items:
            type: string
          description: The criteria concerned.
        reason:
          type: string
          description: The reason that was given.
      required:
        - deadline
        - criteria
        - reason
      description: An examiner's request for a document or an explanation, on an application that meets the criteria.
    Duty:
      type: object
      properties:
        kind:
          type: string
          description: Unique within its file.
        title:
          $ref: "#/components/schemas/Words"
          description: A short heading.
        group:
          $ref: "#/components/schemas/TaskGroup"
          description: Where it stands in the examiners' queue. Without one, it is for the file's own party.
        act:
          type: string
          description: The path of the act that answers it.
        params:
          type: object
          additionalProperties:
            type: string
          description: "What it is about: the parameters in that path, or fields of the act's body."
        since:
          type: string
          description: When the file was opened, for a duty that keeps the file's place in the queue however often it comes back.
        from:
          $ref: "#/components/schemas/Day"
          description: It is not shown before this day.
        dueOn:
          $ref: "#/components/schemas/Day"
          description: The last day for it.
        warning:
          $ref: "#/components/schemas/Words"
          description: What is lost if it waits.
      required:
        - kind
        - title
      description: Something that somebody must do. It lasts for as long as the file's state gives it.
    Emission:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/EmissionType"
          description: Class of emission (電波の型式).
        frequencyMhz:
          type: number
          description: Frequency (周波数), in MHz.
        peakPowerW:
          type: number
          description: Peak power (空中線電力), in W.
        spectrum:
          type: array
          items:
            $ref: "#/components/schemas/SpectrumPoint"
          description: Spectrum (スペクトル).
      required:
        - type
        - frequencyMhz
        - peakPowerW
    EmissionType:
      type: string
      enum:
        - Q0N
        - P0N
    Ending:
      type: object
      properties:
        proposalId:
          type: string
          description: The id of the proposal that came first.
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        reason:
          type: string
          description: The reason that was given.
        status:
          type: string
          enum:
            - refused
            - expired
            - closed
            - revoked
          description: Where it stands now.
        ground:
          $ref: "#/components/schemas/RevocationGround"
          description: The ground of revocation (電波法76条4項).
      required:
        - on
        - reason
        - status
    Explanation:
      type: object
      properties:
        by:
          type: string
          description: The account that did it.
        at:
          type: string
          description: When it was done.
        question:
          type: string
          description: What the examiner asked.
        statement:
          type: string
          description: Explanation (説明).
        documents:
          type: array
          items:
            type: string
          description: Documents (添付書類).
      required:
        - at
        - by
        - documents
        - question
        - statement
    FeedEvent:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        type:
          type: string
          description: The name of the event.
        schemaVersion:
          type: number
          description: The version of the shape of `data`.
        streamId:
          type: string
          description: The stream that it belongs to.
        revision:
          type: number
          description: How many events its stream has had.
        occurredAt:
          type: string
          description: When it was stored.
        actor:
          type: string
          description: The account that caused it.
        correlationId:
          type: string
          description: Shared by all that followed from one request.
        causationId:
          type: string
          description: The request or event that led to it.
        hash:
          type: string
          description: Its link in the hash chain of its stream.
        data:
          description: What the event records.
      required:
        - id
        - type
        - schemaVersion
        - streamId
        - revision
        - occurredAt
        - actor
        - correlationId
        - causationId
        - hash
        - data
      description: An event as the feed and the histories show it.
    FeedPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/FeedEvent"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null at the end of the log.
        resumeCursor:
          type: string
          description: "Never null: keep it, and pass it as `cursor` later for what has happened since."
      required:
        - items
        - nextCursor
        - resumeCursor
    FieldError:
      type: object
      properties:
        pointer:
          type: string
          description: A JSON Pointer into the body, or `/name` for a query parameter or header.
        detail:
          type: string
          description: What is wrong, in words.
        row:
          type: number
          description: "In an imported table: the row as a spreadsheet numbers it."
        column:
          type: string
          description: "In an imported table: the column's header as written."
      required:
        - pointer
        - detail
    Finding:
      type: object
      properties:
        criterion:
          type: string
          description: Criterion (審査項目).
        accepted:
          type: boolean
          description: Accepted (適合と認める).
        reason:
          type: string
          description: Finding (所見).
        documents:
          type: array
          items:
            type: string
          description: The ids of the file's documents that it rests on.
      required:
        - criterion
        - accepted
        - reason
      description: An examiner's judgement on a criterion that needs review.
    Grid:
      type: object
      properties:
        south:
          type: number
          description: Southern edge (南端の緯度).
        west:
          type: number
          description: Western edge (西端の経度).
        north:
          type: number
          description: Northern edge (北端の緯度).
        east:
          type: number
          description: Eastern edge (東端の経度).
        rows:
          type: number
          description: How many cells there are from south to north.
        columns:
          type: number
          description: How many cells there are from west to east.
      required:
        - columns
        - east
        - north
        - rows
        - south
        - west
      description: Cells are numbered row by row from the north-west corner.
    Grounds:
      type: object
      properties:
        kind:
          $ref: "#/components/schemas/ChargeKind"
          description: Which sort it is.
        aroseOn:
          $ref: "#/components/schemas/Day"
          description: The schedule is read as of this day. For 電波利用料, it is the first day of the year charged.
        peakPowerW:
          type: number
          description: "Of a fee: the highest peak power, how it was filed, and whether a registered inspector's papers stand in."
        medium:
          $ref: "#/components/schemas/Medium"
          description: Whether it was filed on paper or electronically.
        byRegisteredInspector:
          type: boolean
          description: Whether a registered inspector's papers stood in for a visit.
        months:
          type: number
          description: "Of 電波利用料: 12, or fewer where the term ends first, and the last day charged."
        until:
          $ref: "#/components/schemas/Day"
          description: Its last day.
        late:
          type: object
          properties:
            chargeId:
              type: string
              description: The id of the charge.
            parts:
              type: array
              items:
                $ref: "#/components/schemas/LatePart"
              description: Each part that was paid late.
          required:
            - chargeId
            - parts
          description: "Of a late charge: the charge that was paid late, and each late part of it."
      required:
        - kind
        - aroseOn
      description: All that a charge's amount depends on, besides the schedule.
    Health:
      type: object
      properties:
        status:
          type: string
          const: ok
          description: Where it stands now.
      required:
        - status
    History:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/FeedEvent"
          description: The entries, in order.
        nextCursor:
          type: "null"
          description: The `cursor` of the next page; null on the last.
      required:
        - items
        - nextCursor
    Impact:
      type: object
      properties:
        cases:
          type: array
          items:
            $ref: "#/components/schemas/Breach"
          description: The 注1 cases that registering these stations would open.
        applicationsAtRisk:
          type: array
          items:
            type: string
          description: Undecided applications whose channel would be checked again.
      required:
        - cases
        - applicationsAtRisk
    ImportPreview:
      type: object
      properties:
        cases:
          type: array
          items:
            $ref: "#/components/schemas/Breach"
          description: The 注1 cases that registering these stations would open.
        applicationsAtRisk:
          type: array
          items:
            type: string
          description: Undecided applications whose channel would be checked again.
        stations:
          type: array
          items:
            type: object
            properties:
              row:
                type: number
                description: The row, as a spreadsheet numbers it.
              station:
                $ref: "#/components/schemas/Station"
                description: The station, as it was read.
            required:
              - row
              - station
          description: The stations, each with its row.
        skipped:
          type: array
          items:
            type: object
            properties:
              row:
                type: number
                description: The row, as a spreadsheet numbers it.
              reason:
                $ref: "#/components/schemas/Bilingual"
                description: The reason that was given.
            required:
              - row
              - reason
          description: The rows that were not taken for stations.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ImportWarning"
          description: What was accepted although it is doubtful.
      required:
        - applicationsAtRisk
        - cases
        - skipped
        - stations
        - warnings
    ImportWarning:
      type: object
      properties:
        row:
          type: number
          description: As a spreadsheet numbers it or, in JSON, the place in the list from 1.
        column:
          type: string
          description: The header of the column, as written.
        stationId:
          type: string
          description: The id of the station.
        criterion:
          type: string
          description: "`site.elevation` or `site.address`, for a figure that the terrain or the map contradicts."
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
      required:
        - message
    Inheritance:
      type: object
      properties:
        notifiedOn:
          $ref: "#/components/schemas/Day"
          description: The day on which notice was given.
        proof:
          type: string
          description: The documents that show it.
        predecessor:
          type: object
          properties:
            applicant:
              $ref: "#/components/schemas/Applicant"
              description: The applicant or licensee (申請者・免許人).
            owner:
              type: string
              description: The account that owns the file.
          required:
            - applicant
            - owner
          description: The licensee before the heir.
      required:
        - notifiedOn
        - predecessor
      description: An heir has succeeded by law, and no examiner has yet seen the notice and its proof.
    InspectedItem:
      type: string
      enum:
        - emission
        - frequency
        - bandwidth
        - power
        - out-of-band
        - spurious
        - receiver-emission
        - operator
    Inspection:
      type: object
      properties:
        measurements:
          type: array
          items:
            $ref: "#/components/schemas/Measurement"
          description: Measurements (測定値).
        receiverEmissionNw:
          type: number
          description: The receiver's own emission (受信設備が副次的に発する電波), in nW.
        operatorQualification:
          type: string
          description: The radio operator's qualification (無線従事者の資格).
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        reason:
          type: string
          description: Reason (理由).
        passed:
          type: boolean
          description: Passed (検査に合格).
        periodic:
          type: boolean
          description: Under 電波法73条. Any other follows a notice of completion.
        byRegisteredInspector:
          type: boolean
          description: On a registered inspector's papers (登録検査等事業者の点検による).
        results:
          type: array
          items:
            $ref: "#/components/schemas/InspectionResult"
          description: Each figure as it was judged, and the version of the limits. A bare pass or failure has neither.
        ruleBook:
          type: string
          description: The version of the rule book.
      required:
        - on
        - passed
        - reason
    InspectionResult:
      type: object
      properties:
        id:
          $ref: "#/components/schemas/InspectedItem"
          description: Its id.
        clause:
          type: string
          description: The clause that sets it.
        outcome:
          $ref: "#/components/schemas/Outcome"
          description: How the criterion stands.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
        evidence:
          type: object
          additionalProperties: {}
          description: The figures behind the outcome.
        type:
          $ref: "#/components/schemas/EmissionType"
          description: The emission that it is about, if it is about one.
        pointer:
          type: string
          description: A JSON Pointer to what was judged, within the observations.
      required:
        - clause
        - evidence
        - id
        - message
        - outcome
        - pointer
      description: "`not_met` is outside a limit. `needs_review` is what the figures leave open, such as one that was not measured."
    Irregularity:
      type: object
      properties:
        code:
          $ref: "#/components/schemas/StepCode"
          description: A short name that programs can match.
        at:
          type: string
          description: When it was done.
      required:
        - code
        - at
      description: A step of due process that an act skipped, and when.
    LatePart:
      type: object
      properties:
        amountYen:
          type: number
          description: The amount, in yen.
        days:
          type: number
          description: How many days late it was.
      required:
        - amountYen
        - days
    LicencePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/LicenceView"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    LicenceRecord:
      type: object
      properties:
        licence:
          type: object
          properties:
            date:
              $ref: "#/components/schemas/Day"
              description: Its date.
            number:
              type: string
              description: The licence number (免許の番号).
          required:
            - date
            - number
          description: 1. 免許の年月日及び免許の番号
        licensee:
          type: object
          properties:
            name:
              type: string
              description: Its name.
            address:
              type: string
              description: The address (住所).
          required:
            - name
            - address
          description: 2. 免許人の氏名又は名称及び住所
        stationClass:
          type: object
          properties:
            name:
              type: string
              description: Its name.
            code:
              type: string
              description: A short name that programs can match.
          required:
            - name
            - code
          description: 3. 無線局の種別
        purpose:
          type: string
          description: 4. 無線局の目的
        communication:
          type: object
          properties:
            counterpart:
              type: "null"
              description: Null, since a radar has no counterpart.
            matter:
              type: string
              description: The communication matter (通信事項).
          required:
            - counterpart
            - matter
          description: 5. 通信の相手方及び通信事項. A radar has no counterpart.
        site:
          $ref: "#/components/schemas/ApplicationSite"
          description: 6. 無線設備の設置場所
        term:
          $ref: "#/components/schemas/Term"
          description: 7. 免許の有効期間
        callName:
          type: string
          description: 8. 識別信号
        emissions:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/EmissionType"
                description: The class of emission, Q0N or P0N.
              frequencyMhz:
                type: number
                description: The frequency of the carrier, in MHz.
            required:
              - type
              - frequencyMhz
          description: 9. 電波の型式及び周波数
        power:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/EmissionType"
                description: The class of emission, Q0N or P0N.
              peakPowerW:
                type: number
                description: The peak power of both polarisations together, in W.
            required:
              - type
              - peakPowerW
          description: 10. 空中線電力
        operatingHours:
          type: string
          description: 11. 運用許容時間
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
          description: The conditions (附款), 注1 and 注2 first.
      required:
        - licence
        - licensee
        - stationClass
        - purpose
        - communication
        - site
        - term
        - callName
        - emissions
        - power
        - operatingHours
        - conditions
      description: "免許記録: the eleven items of 電波法14条, and the conditions."
    LicenceStatus:
      type: string
      enum:
        - provisional
        - licensed
        - suspended
        - refused
        - expired
        - closed
        - revoked
    LicenceView:
      type: object
      properties:
        openCases:
          type: array
          items:
            $ref: "#/components/schemas/OpenCase"
          description: The cases that are open against the station.
        measures:
          type: array
          items:
            $ref: "#/components/schemas/MeasureInForce"
          description: The measures that closed cases and still bind the station.
        revision:
          type: number
          description: How many events its stream has had.
        adoption:
          type: object
          properties:
            by:
              type: string
              description: The account that did it.
            at:
              type: string
              description: When it was done.
          required:
            - by
            - at
          description: It was licensed on paper, has no application here, and declares only part of its particulars until a change.
        completion:
          anyOf:
            - type: object
              properties:
                notifiedOn:
                  $ref: "#/components/schemas/Day"
                  description: The day on which notice was given.
                requestedExpiresOn:
                  $ref: "#/components/schemas/Day"
                  description: The last day of the term that the applicant asked for.
                byRegisteredInspector:
                  type: boolean
                  description: Whether a registered inspector's papers stood in for a visit.
                awaitsInspection:
                  type: boolean
                  description: Whether the notice of completion awaits an inspection.
              required:
                - notifiedOn
                - awaitsInspection
            - type: "null"
          description: "The notice of completion of the work in hand: the new station, or a permitted change."
        inspections:
          type: array
          items:
            $ref: "#/components/schemas/Inspection"
          description: Every inspection, oldest first.
        succession:
          anyOf:
            - $ref: "#/components/schemas/Succession"
            - type: "null"
          description: The succession (承継) that awaits permission.
        inheritance:
          anyOf:
            - $ref: "#/components/schemas/Inheritance"
            - type: "null"
          description: An inheritance whose proof no examiner has seen yet.
        emissionStop:
          anyOf:
            - $ref: "#/components/schemas/Dated"
            - type: "null"
          description: The order to stop emitting (電波法72条), while it stands.
        suspension:
          anyOf:
            - type: object
              properties:
                until:
                  $ref: "#/components/schemas/Day"
                  description: Its last day.
                proposalId:
                  type: string
                  description: The id of the proposal that came first.
                on:
                  $ref: "#/components/schemas/Day"
                  description: The day on which it happened.
                reason:
                  type: string
                  description: The reason that was given.
              required:
                - on
                - reason
                - until
            - type: "null"
          description: The suspension (電波法76条1項), while it lasts.
        restrictions:
          type: array
          items:
            $ref: "#/components/schemas/Restriction"
          description: The restrictions in force.
        proposals:
          type: array
          items:
            $ref: "#/components/schemas/AdverseProposal"
          description: Every notice of an adverse act, oldest first.
        ending:
          anyOf:
            - $ref: "#/components/schemas/Ending"
            - type: "null"
          description: How and when it ended; null until then.
        reinstatements:
          type: array
          items:
            $ref: "#/components/schemas/Reinstatement"
          description: Each time that an end of the licence was set aside.
        corrections:
          type: array
          items:
            $ref: "#/components/schemas/Correction"
          description: The corrections of names and addresses, oldest first.
        appeals:
          type: array
          items:
            $ref: "#/components/schemas/Appeal"
          description: The appeals (審査請求), oldest first.
        id:
          type: string
          description: Its id.
        owner:
          type: string
          description: The account that owns the file.
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
          description: The conditions (附款), 注1 and 注2 first.
        grantedAt:
          type: string
          description: When the provisional licence was granted; for an adopted licence, the date on the paper.
        particulars:
          $ref: "#/components/schemas/Particulars"
          description: What was declared of the applicant and the station (申請事項).
        assignment:
          $ref: "#/components/schemas/Assignment"
          description: The channel and its carriers (周波数の割当て).
        ruleBook:
          type: string
          description: The version that it was screened under.
        completionDeadline:
          description: The deadline for completing the work (工事落成の期限); for an adopted licence, the date on the paper.
        callName:
          description: The call name (識別信号).
        operatingHours:
          description: The hours in which it may operate (運用許容時間).
        documents:
          description: The documents stored with the file (添付書類).
        irregularities:
          description: The steps of due process that acts on the file have skipped.
        status:
          $ref: "#/components/schemas/LicenceStatus"
          description: Where it stands now.
        mayOperate:
          type: boolean
          description: False before the licence, after its end, and under a suspension or a stop of emission.
        awaitingRenewal:
          type: boolean
          description: It expired while a timely renewal was undecided. The channel is kept, and the renewal can still be decided.
        renewal:
          anyOf:
            - type: object
              properties:
                criteria:
                  type: array
                  items:
                    $ref: "#/components/schemas/CriterionResult"
                  description: The applicant criteria, applied to the licensee as it is now.
                needsReview:
                  type: array
                  items:
                    type: string
                  description: "The criteria on which a grant needs a finding: one for each note with an open case."
                requestedOn:
                  $ref: "#/components/schemas/Day"
                  description: The day on which it was applied for.
                requestedExpiresOn:
                  $ref: "#/components/schemas/Day"
                  description: The last day of the term that the applicant asked for.
                declared:
                  type: object
                  properties:
                    observesWeatherAsBusiness:
                      type: boolean
                      description: Whether it observes the weather as a business.
                    disqualified:
                      type: boolean
                      description: Whether a ground of disqualification applies (電波法5条).
                  description: What the licensee declared anew.
              required:
                - criteria
                - needsReview
                - requestedOn
            - type: "null"
          description: The application for renewal (再免許), while it is undecided.
        refusal:
          anyOf:
            - type: object
              properties:
                of:
                  type: string
                  enum:
                    - renewal
                    - succession
                  description: What was refused.
                on:
                  $ref: "#/components/schemas/Day"
                  description: The day on which it happened.
                reason:
                  type: string
                  description: The reason that was given.
              required:
                - of
                - on
                - reason
            - type: "null"
          description: The latest refusal of a renewal or a succession that no later grant has overtaken.
        bureau:
          type: string
          description: The regional bureau in charge (総合通信局).
        completionNoticeDueOn:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: The last day for the notice of completion; null once licensed.
        nextInspectionOn:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: When the periodic inspection (電波法73条) falls due; null before the licence and after its end.
        record:
          anyOf:
            - $ref: "#/components/schemas/LicenceRecord"
            - type: "null"
          description: The licence record (免許記録); null while provisional.
        earlierTerms:
          type: array
          items:
            $ref: "#/components/schemas/Term"
          description: The terms before each renewal, oldest first.
        renewalWindow:
          anyOf:
            - type: object
              properties:
                opensOn:
                  $ref: "#/components/schemas/Day"
                  description: Its first day.
                closesOn:
                  $ref: "#/components/schemas/Day"
                  description: Its last day.
                open:
                  type: boolean
                  description: Whether today is within it.
              required:
                - opensOn
                - closesOn
                - open
            - type: "null"
          description: When a renewal can be applied for.
        change:
          anyOf:
            - type: object
              properties:
                applicationId:
                  type: string
                  description: The id of the application.
                stage:
                  type: string
                  enum:
                    - under_examination
                    - permitted
                  description: How far the change has come.
                byOrder:
                  type: boolean
                  description: Whether it is an order under 電波法71条.
                reason:
                  type: string
                  description: The reason that was given.
              required:
                - applicationId
                - stage
                - byOrder
                - reason
            - type: "null"
          description: Read and decide it at /v1/applications/{applicationId}.
        appealNotice:
          anyOf:
            - $ref: "#/components/schemas/Bilingual"
            - type: "null"
          description: Given while a refusal, a sanction or a revocation stands.
        possible:
          type: array
          items:
            type: string
          description: The acts that you can take now, as the last part of their paths.
        next:
          type: array
          items:
            $ref: "#/components/schemas/Duty"
          description: What must happen next.
      required:
        - appealNotice
        - appeals
        - assignment
        - awaitingRenewal
        - bureau
        - callName
        - change
        - completion
        - completionDeadline
        - completionNoticeDueOn
        - conditions
        - corrections
        - documents
        - earlierTerms
        - emissionStop
        - ending
        - grantedAt
        - id
        - inheritance
        - inspections
        - irregularities
        - mayOperate
        - measures
        - next
        - nextInspectionOn
        - openCases
        - operatingHours
        - owner
        - particulars
        - possible
        - proposals
        - record
        - refusal
        - reinstatements
        - renewal
        - renewalWindow
        - restrictions
        - revision
        - ruleBook
        - status
        - succession
        - suspension
    Link:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        direction:
          type: string
          enum:
            - outgoing
            - incoming
          description: "`outgoing` is from this station to the other."
        coordinated:
          type: boolean
          description: Whether a consent waives the limit.
        groundInDoubt:
          type: boolean
          description: The terrain contradicts the ground height of an end, so the losses are the least that either height gives.
        terrain:
          type: string
          enum:
            - full
            - partial
            - none
          description: The terrain that it was worked out on, or how much of the path that covers.
        distanceKm:
          type: number
          description: The distance between the two, in km.
        transmitPowerDbm:
          type: number
          description: The peak power sent, in dBm.
        freeSpaceLossDb:
          type: number
          description: The free-space loss, in dB.
        shieldingLossDb:
          type: number
          description: The loss to terrain and the earth's bulge, in dB.
        feederLossDb:
          type: number
          description: The feeder losses of both ends, in dB.
        detuningDb:
          type: number
          description: The attenuation from the offset in frequency, in dB.
        transmitGainDbi:
          type: number
          description: The gain of the sending antenna along the path, in dBi.
        receiveGainDbi:
          type: number
          description: The gain of the receiving antenna along the path, in dBi.
        receivedDbm:
          type: number
          description: The interference received, in dBm.
        limitDbm:
          type: number
          description: The most interference allowed, in dBm.
        marginDb:
          type: number
          description: The limit less what is received, in dB. Negative is over the limit.
      required:
        - stationId
        - direction
        - coordinated
        - terrain
        - distanceKm
        - transmitPowerDbm
        - freeSpaceLossDb
        - shieldingLossDb
        - feederLossDb
        - detuningDb
        - transmitGainDbi
        - receiveGainDbi
        - receivedDbm
        - limitDbm
        - marginDb
      description: One direction between two stations, term by term as in clause (エ).
    LinkAntenna:
      type: object
      properties:
        gainDbi:
          type: number
          description: Main-beam gain (主指向方向の利得), in dBi.
        gainBeyond15DegDbi:
          type: number
          description: Gain from 15° off the beam (主指向方向から 15 度以上離れた方向の利得), in dBi.
        transmitLossDb:
          type: number
          description: Transmit loss (送信系の損失), in dB.
        receiveLossDb:
          type: number
          description: Receive loss (受信系の損失), in dB.
      required:
        - gainDbi
        - gainBeyond15DegDbi
        - transmitLossDb
        - receiveLossDb
    Mask:
      type: object
      properties:
        adjacentDb:
          type: number
          description: Attenuation from ±3.75 MHz (離調 ±3.75 MHz 以上での減衰量), in dB.
        alternateDb:
          type: number
          description: Attenuation from ±8.75 MHz (離調 ±8.75 MHz 以上での減衰量), in dB.
      required:
        - adjacentDb
        - alternateDb
    MaskRemedy:
      type: object
      properties:
        candidate:
          $ref: "#/components/schemas/Candidate"
          description: The first candidate that it makes usable.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
              description: How the criterion stands.
            snrDb:
              type: number
              description: The signal-to-noise ratio for the reference rain, in dB.
          required:
            - outcome
            - snrDb
          description: The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio.
        mask:
          $ref: "#/components/schemas/Mask"
          description: The spectrum mask.
      required:
        - candidate
        - mask
        - message
        - sensitivity
    MeasureInForce:
      type: object
      properties:
        caseId:
          type: string
          description: The id of the case.
        note:
          type: string
          enum:
            - 注1
            - 注2
          description: 注1 protects high-performance radars, and 注2 CS reception.
        measure:
          type: string
          description: What was done to end the interference.
        title:
          $ref: "#/components/schemas/Bilingual"
          description: A short heading.
        maxPowerW:
          type: number
          description: The highest peak power allowed, in W.
      required:
        - caseId
        - note
        - measure
        - title
      description: What closed a case, and still binds the station.
    Measurement:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/EmissionType"
          description: Emission (電波の型式).
        frequencyMhz:
          type: number
          description: Frequency (周波数), in MHz.
        occupiedBandwidthMhz:
          type: number
          description: Occupied bandwidth (占有周波数帯幅), in MHz.
        peakPowerW:
          type: number
          description: Peak power (空中線電力（尖頭電力）), in W.
        outOfBandDb:
          type: number
          description: Under the mean power.
        spuriousDb:
          type: number
          description: Under the peak power.
      required:
        - type
      description: One emission as an inspector found it.
    Mechanism:
      type: string
      enum:
        - line_of_sight
        - diffraction
        - troposcatter
        - ducting
    Medium:
      type: string
      enum:
        - paper
        - electronic
      description: How a filing reached the office, which sets its fee. Filings stored before charges existed have none.
    NoticeList:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/NoticeSummary"
          description: The entries, in order.
      required:
        - items
    NoticeSummary:
      type: object
      properties:
        id:
          type: string
          description: The id of the event that it gives notice of.
        kind:
          type: string
          description: Such as `receipt`, `provisional_licence` or `suspension`. More may be added.
        number:
          type: string
          description: 文書番号, as 申第2026-0012号の7.
        title:
          $ref: "#/components/schemas/Words"
          description: A short heading.
        date:
          $ref: "#/components/schemas/Day"
          description: Its date.
        addressee:
          $ref: "#/components/schemas/Addressee"
          description: Whom the notice is for.
        authority:
          type: string
          description: As 関東総合通信局長.
        article:
          $ref: "#/components/schemas/Words"
          description: The article that it rests on.
        adverse:
          type: boolean
          description: It gives the remedy (教示).
        href:
          type: string
          description: The path of its page.
      required:
        - id
        - kind
        - number
        - title
        - date
        - addressee
        - authority
        - article
        - adverse
        - href
    OpenCase:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        note:
          type: string
          enum:
            - 注1
            - 注2
          description: 注1 protects high-performance radars, and 注2 CS reception.
        radarId:
          type: string
          description: In a 注1 case.
      required:
        - id
        - note
    Operation:
      type: object
      properties:
        faultAlert:
          type: boolean
          description: The radio operator is alerted to a fault at once (障害を無線従事者に速報する手段がある).
        unmanned:
          type: boolean
          description: The station is unmanned (無人方式である).
        operatorArrivalHours:
          type: number
          description: Time for the radio operator to arrive (無線従事者の到着に要する時間), in hours.
        switchover:
          type: string
          enum:
            - automatic
            - remote
            - none
          description: Switchover to spare equipment or a spare line (予備の設備又は回線への切換え).
        restrictedAccess:
          type: boolean
          description: Only its staff can enter (取扱者以外の立入りを制限している).
        remoteControlled:
          type: boolean
          description: The station is remote-controlled (遠隔操作を行う).
        controlLine:
          type: boolean
          description: The site can have a control line (遠隔操作に必要な連絡線等を設置できる).
      required:
        - faultAlert
        - unmanned
        - operatorArrivalHours
        - switchover
        - restrictedAccess
        - remoteControlled
        - controlLine
    Outcome:
      type: string
      enum:
        - met
        - not_met
        - not_applicable
        - needs_review
    PaperLicence:
      type: object
      properties:
        licenceNumber:
          type: string
          description: Licence number (免許の番号).
        licensedOn:
          $ref: "#/components/schemas/Day"
          description: Date of the licence (免許の年月日).
        term:
          $ref: "#/components/schemas/Term"
          description: The term of the licence (有効期間).
        licenseeKind:
          type: string
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
          description: Kind of licensee (免許人の区分).
        corporateNumber:
          type: string
          description: Corporate number (法人番号).
        address:
          type: string
          description: Licensee's address (免許人の住所).
        prefecture:
          type: string
          description: Prefecture (都道府県).
        municipality:
          type: string
          description: Municipality (市区町村).
        purpose:
          type: string
          description: The purpose of the station (無線局の目的).
        communicationMatter:
          type: string
          description: The communication matter (通信事項).
        callName:
          type: string
          description: Call name (識別信号).
        operatingHours:
          type: string
          description: Operating hours (運用許容時間).
        conditions:
          type: array
          items:
            type: string
          description: Other than the two notes.
        renewalRequestedOn:
          $ref: "#/components/schemas/Day"
          description: Of a renewal that was applied for on paper, and is undecided.
        owner:
          type: string
          description: The licensee's account, if it has one yet.
      required:
        - licenceNumber
        - licensedOn
        - term
        - licenseeKind
        - address
        - prefecture
        - municipality
        - purpose
        - communicationMatter
        - callName
        - operatingHours
        - conditions
      description: What a 免許状 (電波法14条) says beyond the register's row for its station.
    ParkedJob:
      type: object
      properties:
        saga:
          type: string
          description: The background process that failed.
        id:
          type: string
          description: Its id.
        cause:
          type: string
          description: The error.
        failures:
          type: number
          description: How many rounds of attempts have failed.
        parkedAt:
          type: string
          description: When it was set aside.
        nextAttemptAt:
          type: string
          description: When it is tried again.
      required:
        - saga
        - id
        - cause
        - failures
        - parkedAt
        - nextAttemptAt
      description: A saga's work on one file, set aside because it keeps failing.
    ParkedJobs:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ParkedJob"
          description: The entries, in order.
      required:
        - items
    Particulars:
      type: object
      properties:
        applicant:
          $ref: "#/components/schemas/Applicant"
          description: Applicant (申請者).
        purpose:
          type: string
          description: Purpose of the station (無線局の目的).
        communicationMatter:
          type: string
          description: Communication matter (通信事項).
        site:
          $ref: "#/components/schemas/ApplicationSite"
          description: Site (無線設備の設置場所).
        transmitter:
          $ref: "#/components/schemas/Transmitter"
          description: Transmitter (送信装置).
        antenna:
          $ref: "#/components/schemas/Antenna"
          description: Antenna and feeder (空中線系).
        receiver:
          $ref: "#/components/schemas/Receiver"
          description: Receiver (受信装置).
        operation:
          $ref: "#/components/schemas/Operation"
          description: Operation (運用体制).
        csProtection:
          $ref: "#/components/schemas/CsProtection"
          description: Protection of CS broadcasts (CS 放送の受信の保護).
        coordinations:
          type: array
          items:
            $ref: "#/components/schemas/Coordination"
          description: Coordinations with other licensees (他の免許人との調整).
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
        - coordinations
      description: "What an applicant declares (申請事項), normalised: JGD2011 degrees to six decimals, emission types with a
        zero. A licence adopted from paper is the one exception to what is required here. Until a change declares its
        equipment, it has no `receiver`, `operation` or `csProtection`, and of `transmitter` and `antenna` only what its
        register entry has."
    Party:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        siteName:
          type: string
          description: The name of the site.
        licensee:
          type: string
          description: The name of the licensee (免許人).
        direction:
          type: string
          enum:
            - outgoing
            - incoming
          description: "`outgoing` is from this station to the other."
        marginDb:
          type: number
          description: The limit less what is received, in dB. Negative is over the limit.
      required:
        - stationId
        - siteName
        - licensee
        - direction
        - marginDb
      description: Another station, and its worst link with the applicant.
    Payment:
      type: object
      properties:
        amountYen:
          type: number
          description: Amount paid (納付額), in yen.
        paidOn:
          $ref: "#/components/schemas/Day"
          description: Paid on (納付日).
        reference:
          type: string
          description: The number by which the payment is traced.
      required:
        - amountYen
        - paidOn
        - reference
    PlannedLicence:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        assignment:
          $ref: "#/components/schemas/Assignment"
          description: The channel and its carriers (周波数の割当て).
        ruleBook:
          type: string
          description: The version of the rule book.
        paper:
          $ref: "#/components/schemas/PaperLicence"
          description: What the paper licence says.
        row:
          type: number
          description: As a spreadsheet numbers it or, in JSON, the place in the list from 1.
        licensee:
          type: string
          description: As the register has it.
        siteName:
          type: string
          description: As the register has it.
      required:
        - assignment
        - licensee
        - paper
        - row
        - ruleBook
        - siteName
        - stationId
    Position:
      type: object
      properties:
        latitude:
          type: number
          description: In degrees north, on JGD2011.
        longitude:
          type: number
          description: In degrees east, on JGD2011.
      required:
        - latitude
        - longitude
    PowerRemedy:
      type: object
      properties:
        candidate:
          $ref: "#/components/schemas/Candidate"
          description: The first candidate that it makes usable.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
              description: How the criterion stands.
            snrDb:
              type: number
              description: The signal-to-noise ratio for the reference rain, in dB.
          required:
            - outcome
            - snrDb
          description: The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio.
        maxPowerW:
          type: number
          description: No emission's `peakPowerW` may be greater.
      required:
        - candidate
        - maxPowerW
        - message
        - sensitivity
    ProblemDetails:
      type: object
      properties:
        type:
          type: string
          description: A URI for the sort of problem (RFC 9457).
        title:
          type: string
          description: A short heading.
        status:
          type: number
          description: The HTTP status.
        detail:
          type: string
          description: What is wrong, in words.
        errors:
          type: array
          items:
            $ref: "#/components/schemas/FieldError"
          description: Each bad field, and what is wrong with it.
        correlationId:
          type: string
          description: Shared by all that followed from one request.
        possible:
          type: array
          items:
            type: string
          description: "With 409 for an act in the wrong state: the acts that are possible now, as the last part of their paths."
      required:
        - type
        - title
        - status
        - detail
        - errors
        - correlationId
      description: RFC 9457.
    Provision:
      type: string
      enum:
        - provided
        - equivalent
        - none
    PublicEntry:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        class:
          $ref: "#/components/schemas/StationClass"
          description: High-performance radar, general-purpose radar or other system.
        status:
          $ref: "#/components/schemas/StationStatus"
          description: Where it stands now.
        bureau:
          type: string
          description: The regional bureau in charge (総合通信局).
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
          description: The channel and its carriers (周波数の割当て).
        expiresOn:
          $ref: "#/components/schemas/Day"
          description: The last day of the term.
        licensee:
          type:
            - string
            - "null"
          description: Null for an individual, and for an incumbent whose licensee may be one.
        site:
          type: object
          properties:
            prefecture:
              type: string
              description: The prefecture of the site.
            municipality:
              type: string
              description: The municipality of the site.
          description: Where the antenna stands (設置場所).
        centreFrequencyMhz:
          type: number
          description: The centre frequency, in MHz.
        emissions:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/EmissionType"
                description: The class of emission, Q0N or P0N.
              frequencyMhz:
                type: number
                description: The frequency of the carrier, in MHz.
              peakPowerW:
                type: number
                description: The peak power of both polarisations together, in W.
            required:
              - type
              - frequencyMhz
              - peakPowerW
          description: What it emits.
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
          description: The conditions (附款), 注1 and 注2 first.
      required:
        - assignment
        - centreFrequencyMhz
        - class
        - conditions
        - emissions
        - id
        - licensee
        - site
        - status
      description: What 電波法25条 publishes.
    PublicStationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/PublicEntry"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    Receipt:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        status:
          $ref: "#/components/schemas/ApplicationStatus"
          description: Where it stands now.
        revision:
          type: number
          description: How many events its stream has had.
      required:
        - id
        - status
        - revision
      description: The answer to an act whose screening follows in the background.
    Receiver:
      type: object
      properties:
        noiseBandwidthMhz:
          type: number
          description: Equivalent noise bandwidth (等価雑音帯域幅), in MHz.
        noiseFigureDb:
          type: number
          description: Noise figure (雑音指数), in dB.
        sharesAntenna:
          type: boolean
          description: It receives on the transmitting antenna (送信空中線と同一の空中線で受信する).
        rangeResolutionM:
          type: number
          description: Range resolution (距離分解能), in m.
        emissionNw:
          type: number
          description: Receiver emission (副次的に発する電波の強度), in nW.
        rejection:
          type: object
          properties:
            polarIsolatedPoint:
              $ref: "#/components/schemas/Provision"
              description: Removal of isolated points from the polar image (極座標画像孤立点処理).
            pulseAveraging:
              $ref: "#/components/schemas/Provision"
              description: Averaging over pulses (多反射区間平均化処理).
            averagedPulses:
              type: number
              description: Stated whenever `pulseAveraging` is `provided`.
            threePulseIsolatedPoint:
              $ref: "#/components/schemas/Provision"
              description: Removal of isolated points over three pulses (三反射区間孤立点除去処理).
          required:
            - polarIsolatedPoint
            - pulseAveraging
            - threePulseIsolatedPoint
          description: Interference rejection (干渉除去機能).
      required:
        - noiseBandwidthMhz
        - noiseFigureDb
        - sharesAntenna
        - rangeResolutionM
        - rejection
    Referral:
      type: object
      properties:
        referredOn:
          $ref: "#/components/schemas/Day"
          description: Referred on (諮問の日).
        hearingOn:
          $ref: "#/components/schemas/Day"
          description: Of the 意見の聴取.
        answeredOn:
          $ref: "#/components/schemas/Day"
          description: Answered on (答申の日).
        answer:
          $ref: "#/components/schemas/CouncilAnswer"
          description: Answer (答申).
        summary:
          type: string
          description: Summary (要旨).
      required:
        - referredOn
      description: To the 電波監理審議会 (電波法99条の11, 99条の12).
    RefusalReason:
      type: object
      properties:
        criterion:
          type: string
          description: The id of the criterion.
        clause:
          type: string
          description: The clause that sets it.
        text:
          $ref: "#/components/schemas/Bilingual"
          description: The wording.
      required:
        - criterion
        - clause
        - text
    RegisterEntry:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        class:
          $ref: "#/components/schemas/StationClass"
          description: High-performance radar, general-purpose radar or other system.
        licensee:
          type: string
          description: The name of the licensee (免許人).
        site:
          $ref: "#/components/schemas/Site"
          description: Where the antenna stands (設置場所).
        centreFrequencyMhz:
          type: number
          description: The centre frequency, in MHz.
        emissions:
          type: array
          items:
            $ref: "#/components/schemas/Emission"
          description: Empty only for class `other`, which is never an interferer.
        antenna:
          $ref: "#/components/schemas/LinkAntenna"
          description: The gains and losses of the antenna and its feeder.
        mask:
          $ref: "#/components/schemas/Mask"
          description: The rule book's reference mask applies when this is left out.
        observationRadiusKm:
          type: number
          description: Class `high_performance` only.
        interferenceLimitDbm:
          type: number
          description: Class `other` only.
        receiveBandwidthMhz:
          type: number
          description: "Class `other` only: the width of the band around `centreFrequencyMhz` that it receives."
        channel:
          type: number
          description: Only on stations that were assigned a channel here.
        origin:
          type: string
          enum:
            - incumbent
            - granted
          description: "`incumbent` is licensed elsewhere, and `granted` has its licence here."
        status:
          $ref: "#/components/schemas/StationStatus"
          description: Where it stands now.
        bureau:
          type: string
          description: The regional bureau in charge (総合通信局).
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
          description: The channel and its carriers (周波数の割当て).
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
          description: The conditions (附款), 注1 and 注2 first.
        licenceId:
          type:
            - string
            - "null"
          description: The id of the licence; null for a station that has none here.
        openCases:
          type: array
          items:
            $ref: "#/components/schemas/OpenCase"
          description: The 注1 and 注2 cases against it, and the measures that closed others and still bind it. Left out when there
            are none.
        measures:
          type: array
          items:
            $ref: "#/components/schemas/MeasureInForce"
          description: The measures that closed cases and still bind the station.
        licenseeKind:
          type: string
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
          description: What sort of person or body the licensee is.
        address:
          type: string
          description: The address (住所).
        licenceNumber:
          type: string
          description: The licence number (免許の番号).
        adoptedAt:
          type: string
          description: When its paper licence was entered here. It was an incumbent until then.
        callName:
          type: string
          description: The call name (識別信号).
        expiresOn:
          $ref: "#/components/schemas/Day"
          description: The last day of the term.
        awaitingRenewal:
          type: boolean
          description: It expired while a timely renewal was undecided. It may not operate, and keeps its channel.
        emissionStopped:
          type: boolean
          description: Whether an order to stop emitting stands.
        restrictions:
          type: array
          items:
            type: object
            properties:
              operatingHours:
                type: string
                description: The hours in which it may operate (運用許容時間).
              emissionTypes:
                type: array
                items:
                  $ref: "#/components/schemas/EmissionType"
                description: The emissions, and so the carriers, that may still be used.
              maxPowerW:
                type: number
                description: The highest peak power allowed, in W.
              until:
                $ref: "#/components/schemas/Day"
                description: Its last day; until lifted when left out.
          description: The restrictions in force.
        permittedChange:
          type: object
          properties:
            site:
              $ref: "#/components/schemas/Site"
              description: Where the antenna stands (設置場所).
            assignment:
              $ref: "#/components/schemas/Assignment"
              description: The channel and its carriers (周波数の割当て).
          required:
            - site
            - assignment
          description: A permitted change that awaits inspection. It is protected too.
      required:
        - antenna
        - assignment
        - centreFrequencyMhz
        - class
        - conditions
        - emissions
        - id
        - licenceId
        - licensee
        - origin
        - site
        - status
      description: One station of the register. The optional fields from `licenseeKind` on belong to stations granted here.
    Registration:
      type: object
      properties:
        revision:
          type: number
          description: Of the band ledger.
        added:
          type: number
          description: How many stations were new.
        changed:
          type: number
          description: How many stations were replaced.
        unchanged:
          type: number
          description: How many stations were as registered already.
        warnings:
          type: array
          items:
            $ref: "#/components/schemas/ImportWarning"
          description: What was stored although it is doubtful. A long list is cut.
        warningsOmitted:
          type: number
          description: How many more warnings there are.
      required:
        - revision
        - added
        - changed
        - unchanged
        - warnings
        - warningsOmitted
    Reinstatement:
      type: object
      properties:
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        reason:
          type: string
          description: Reason (理由).
        setAside:
          $ref: "#/components/schemas/Ending"
          description: The end that was set aside.
      required:
        - on
        - reason
        - setAside
    Remedies:
      type: object
      properties:
        coordination:
          type: array
          items:
            $ref: "#/components/schemas/CoordinationRemedy"
          description: The sets of stations that are fewest to coordinate with.
        power:
          anyOf:
            - $ref: "#/components/schemas/PowerRemedy"
            - type: "null"
          description: What lowering the power would give; null if nothing.
        mask:
          anyOf:
            - $ref: "#/components/schemas/MaskRemedy"
            - type: "null"
          description: What a tighter mask would give; null if nothing.
        sideLobe:
          anyOf:
            - $ref: "#/components/schemas/SideLobeRemedy"
            - type: "null"
          description: What lower side lobes would give; null if nothing.
      required:
        - coordination
        - power
        - mask
        - sideLobe
      description: Each remedy clears its candidate by itself. One is null where no possible value would.
    Reply:
      type: object
      properties:
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        statement:
          type: string
          description: Statement (弁明).
        documents:
          type: array
          items:
            type: string
          description: Documents (添付書類).
        late:
          type: boolean
          description: Whether it came after the last day.
      required:
        - on
        - statement
        - documents
        - late
      description: 弁明書. One that is `late` still reaches the examiner, if it comes before the act.
    Restriction:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        operatingHours:
          type: string
          description: Operating hours (運用許容時間).
        emissionTypes:
          type: array
          items:
            $ref: "#/components/schemas/EmissionType"
          description: The emissions, and so the carriers, that may still be used.
        maxPowerW:
          type: number
          description: Power limit (空中線電力の上限), in W.
        until:
          $ref: "#/components/schemas/Day"
          description: Its last day; until lifted when left out.
        reason:
          type: string
          description: Reason (理由).
      required:
        - id
        - reason
      description: 電波法76条1項, or the measure that closed a case.
    Retirement:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        status:
          type: string
          const: retired
          description: Where it stands now.
        revision:
          type: number
          description: How many events its stream has had.
      required:
        - id
        - status
        - revision
    RevocationGround:
      type: string
      enum:
        - idle
        - fraud
        - disobedience
        - conviction
    Ruling:
      type: object
      properties:
        outcome:
          $ref: "#/components/schemas/AppealOutcome"
          description: Outcome (結果).
        on:
          $ref: "#/components/schemas/Day"
          description: The day on which it happened.
        reason:
          type: string
          description: Reason (理由).
      required:
        - outcome
        - on
        - reason
    SafestCandidate:
      type: object
      properties:
        channel:
          type: number
          description: The channel, 1 to 19.
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        worstMarginDb:
          type:
            - number
            - "null"
          description: At 1 % of the time, over the paths whose terrain is known. Null when no radar is in reach.
      required:
        - channel
        - swapped
        - worstMarginDb
    Screening:
      type: object
      properties:
        ruleBook:
          type: string
          description: The version of the rule book applied, readings included.
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
          description: The first usable candidate, whether or not the other criteria are met.
        criteria:
          type: array
          items:
            $ref: "#/components/schemas/CriterionResult"
          description: The criteria concerned.
        candidates:
          type: array
          items:
            $ref: "#/components/schemas/CandidateResult"
          description: All 38 candidates, in the order in which they are tried.
        linksOf:
          $ref: "#/components/schemas/Candidate"
          description: "The candidate that `links` describes: the assigned one, else the best."
        links:
          type: array
          items:
            $ref: "#/components/schemas/Link"
          description: Those with under 20 dB of margin, worst first.
        linksOmitted:
          type: number
          description: How many more such links there are than `links` lists.
        remedies:
          anyOf:
            - $ref: "#/components/schemas/Remedies"
            - type: "null"
          description: Null when there is an assignment.
        carried:
          type: array
          items:
            $ref: "#/components/schemas/BoundCoordination"
          description: Waivers that the station keeps with its channel, because their links are no worse than they were.
        displaces:
          type: array
          items:
            type: string
          description: The holds of later applicants that must give way.
        id:
          type: string
          description: Its id.
        screenedAt:
          type: string
          description: When it was screened.
        ledgerRevision:
          type: number
          description: The revision of the band ledger that it was worked out on.
        terrain:
          $ref: "#/components/schemas/TerrainSummary"
          description: The terrain that it was worked out on, or how much of the path that covers.
      required:
        - assignment
        - candidates
        - criteria
        - id
        - ledgerRevision
        - links
        - linksOf
        - linksOmitted
        - remedies
        - ruleBook
        - screenedAt
        - terrain
      description: A result, with all that is needed to compute it again.
    SideLobeRemedy:
      type: object
      properties:
        candidate:
          $ref: "#/components/schemas/Candidate"
          description: The first candidate that it makes usable.
        message:
          $ref: "#/components/schemas/Bilingual"
          description: The same in words.
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
              description: How the criterion stands.
            snrDb:
              type: number
              description: The signal-to-noise ratio for the reference rain, in dB.
          required:
            - outcome
            - snrDb
          description: The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio.
        gainBeyond15DegDbi:
          type: number
          description: The gain from 15° off the beam, in dBi.
      required:
        - candidate
        - gainBeyond15DegDbi
        - message
        - sensitivity
    Site:
      type: object
      properties:
        name:
          type: string
          description: Site name (設置場所の名称).
        prefecture:
          type: string
          description: Prefecture (都道府県).
        municipality:
          type: string
          description: Municipality (市区町村).
        latitude:
          type: number
          description: Latitude (緯度).
        longitude:
          type: number
          description: Longitude (経度).
        groundElevationM:
          type: number
          description: Ground height (地盤の標高), in m.
        antennaHeightM:
          type: number
          description: Antenna height (空中線の地上高), in m.
      required:
        - name
        - latitude
        - longitude
        - groundElevationM
        - antennaHeightM
    Skipped:
      type: object
      properties:
        row:
          type: number
          description: The row, as a spreadsheet numbers it.
        reason:
          $ref: "#/components/schemas/Words"
          description: The reason that was given.
      required:
        - row
        - reason
    SpectrumPoint:
      type: object
      properties:
        offsetMhz:
          type: number
          description: Offset (離調周波数), in MHz.
        attenuationDb:
          type: number
          description: Attenuation (減衰量), in dB.
      required:
        - offsetMhz
        - attenuationDb
      description: A measured attenuation from `offsetMhz` off the emission's own carrier.
    StandingChoice:
      type: object
      properties:
        by:
          type: string
          description: The account that did it.
        at:
          type: string
          description: When it was done.
        channel:
          type: number
          description: The channel, 1 to 19.
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        reason:
          type: string
          description: The reason that was given.
        passedOver:
          type: array
          items:
            $ref: "#/components/schemas/Candidate"
          description: The usable candidates before it, against which `reason` is recorded.
        site:
          $ref: "#/components/schemas/Position"
          description: Where the antenna stands (設置場所).
      required:
        - at
        - by
        - channel
        - passedOver
        - reason
        - site
        - swapped
      description: It stands for as long as the station stays near `site`, through later changes too.
    Station:
      type: object
      properties:
        id:
          type: string
          description: Its id.
        class:
          $ref: "#/components/schemas/StationClass"
          description: High-performance radar, general-purpose radar or other system.
        licensee:
          type: string
          description: The name of the licensee (免許人).
        site:
          $ref: "#/components/schemas/Site"
          description: Where the antenna stands (設置場所).
        centreFrequencyMhz:
          type: number
          description: The centre frequency, in MHz.
        emissions:
          type: array
          items:
            $ref: "#/components/schemas/Emission"
          description: Empty only for class `other`, which is never an interferer.
        antenna:
          $ref: "#/components/schemas/LinkAntenna"
          description: The gains and losses of the antenna and its feeder.
        mask:
          $ref: "#/components/schemas/Mask"
          description: The rule book's reference mask applies when this is left out.
        observationRadiusKm:
          type: number
          description: Class `high_performance` only.
        interferenceLimitDbm:
          type: number
          description: Class `other` only.
        receiveBandwidthMhz:
          type: number
          description: "Class `other` only: the width of the band around `centreFrequencyMhz` that it receives."
        channel:
          type: number
          description: Only on stations that were assigned a channel here.
        coordinations:
          type: array
          items:
            $ref: "#/components/schemas/BoundCoordination"
          description: Only on stations that were assigned a channel here.
      required:
        - id
        - class
        - licensee
        - site
        - centreFrequencyMhz
        - emissions
        - antenna
      description: Anything that holds a frequency in the band, as the interference rule sees it. Never mutated.
    StationClass:
      type: string
      enum:
        - high_performance
        - general_purpose
        - other
    StationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/RegisterEntry"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    StationStatus:
      anyOf:
        - type: string
          const: in_service
        - type: string
          const: retired
        - $ref: "#/components/schemas/LicenceStatus"
    StepCode:
      type: string
      enum:
        - own_file
        - no_document
        - no_hearing
        - no_measurement
    Succession:
      type: object
      properties:
        kind:
          type: string
          enum:
            - inheritance
            - merger
            - split
            - transfer
          description: Kind (承継の原因).
        successor:
          $ref: "#/components/schemas/Applicant"
          description: Successor (承継人).
        owner:
          type: string
          description: The account that will own the licence.
        criteria:
          type: array
          items:
            $ref: "#/components/schemas/CriterionResult"
          description: The applicant criteria applied to the successor. Empty for an inheritance, which needs no permission.
        proof:
          type: string
          description: The documents that show it.
        reason:
          type: string
          description: Reason (理由).
      required:
        - kind
        - successor
        - owner
        - criteria
        - reason
    SummedInterference:
      type: object
      properties:
        stationId:
          type: string
          description: The id of the station.
        siteName:
          type: string
          description: The name of the site.
        limitDbm:
          type: number
          description: The most interference allowed, in dBm.
        withoutDbm:
          type:
            - number
            - "null"
          description: Null when no other general-purpose station holds a frequency.
        withDbm:
          type: number
          description: The summed interference with this station added, in dBm.
        stations:
          type: number
          description: How many general-purpose stations are in the sum, besides the applicant.
      required:
        - stationId
        - siteName
        - limitDbm
        - withoutDbm
        - withDbm
        - stations
      description: "The power sum at one high-performance radar, by the rule's own method. An upper bound: pulses rarely coincide."
    Task:
      type: object
      properties:
        task:
          $ref: "#/components/schemas/TaskGroup"
          description: The broad sort of work. `kind` says exactly what, and may gain values.
        kind:
          type: string
          description: Which sort it is.
        title:
          $ref: "#/components/schemas/Bilingual"
          description: A short heading.
        id:
          type: string
          description: Its id.
        href:
          type: string
          description: Where to read it.
        act:
          type: string
          description: The act that answers it, as the last part of its path.
        params:
          type: object
          additionalProperties:
            type: string
          description: The parameters in that path, or fields of the act's body.
        siteName:
          type:
            - string
            - "null"
          description: The name of the site.
        party:
          type:
            - string
            - "null"
          description: The applicant or licensee.
        bureau:
          type:
            - string
            - "null"
          description: The regional bureau in charge (総合通信局).
        since:
          type: string
          description: When it was filed. An application keeps its place through amendments.
        dueOn:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: The last day for it.
        warning:
          anyOf:
            - $ref: "#/components/schemas/Bilingual"
            - type: "null"
          description: What is lost if it waits.
      required:
        - task
        - kind
        - title
        - id
        - href
        - siteName
        - party
        - bureau
        - since
        - dueOn
        - warning
      description: Something that waits for an examiner.
    TaskGroup:
      type: string
      enum:
        - decision
        - overdue_correction
        - inspection
        - renewal
        - succession
        - case
      description: The queue's broad sorts of work. Programs rely on this list, so a new task goes under one of them.
    TaskPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Task"
          description: The entries, in order.
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    Term:
      type: object
      properties:
        startsOn:
          $ref: "#/components/schemas/Day"
          description: The first day of the term.
        expiresOn:
          $ref: "#/components/schemas/Day"
          description: The last day on which the licence is valid.
      required:
        - startsOn
        - expiresOn
    TerrainSummary:
      type: object
      properties:
        digest:
          type: string
          description: SHA-256 over the content and place of every elevation file, or `none`.
        files:
          type: number
          description: How many terrain files there are.
        credits:
          type: array
          items:
            type: string
          description: Whom to credit for the terrain.
        edition:
          type: number
          description: The way in which the files were read; 1 when left out.
        unreadable:
          type: array
          items:
            $ref: "#/components/schemas/Bounds"
          description: Areas that were taken as unknown, because their files could not be read.
      required:
        - digest
        - files
        - credits
    Transmitter:
      type: object
      properties:
        polarisation:
          type: string
          enum:
            - horizontal
            - vertical
            - dual
          description: Polarisation (偏波).
        solidState:
          type: boolean
          description: The final amplifier is solid-state (終段増幅器に固体素子を用いる).
        sectorBlanking:
          type: boolean
          description: It can stop or limit emission toward a direction (特定の方向への発射を停止又は制限できる).
        prfHz:
          type: number
          description: Pulse repetition frequency (パルス繰り返し周波数), in Hz.
        mask:
          $ref: "#/components/schemas/Mask"
          description: Spectrum mask (変調波スペクトル（マスク）).
        emissions:
          type: array
          items:
            $ref: "#/components/schemas/DeclaredEmission"
          description: Emissions (発射する電波).
        frequencyTolerancePpm:
          type: number
          description: Frequency tolerance (周波数の偏差), in ppm.
        outOfBandDb:
          type: number
          description: Under the mean power.
        spuriousDb:
          type: number
          description: Under the peak power.
      required:
        - polarisation
        - solidState
        - sectorBlanking
        - prfHz
        - mask
        - emissions
    Warning:
      type: object
      properties:
        row:
          type: number
          description: The row, as a spreadsheet numbers it.
        column:
          type: string
          description: The header of the column, as written.
        message:
          $ref: "#/components/schemas/Words"
          description: The same in words.
      required:
        - message
      description: Something that was accepted, but that a person should look at.
    Words:
      type: object
      properties:
        ja:
          type: string
          description: In Japanese.
        en:
          type: string
          description: In English.
      required:
        - ja
        - en
      description: What a person reads, in both languages.
  parameters:
    Idempotency-Key:
      name: Idempotency-Key
      in: header
      description: "Makes a retry safe: the command runs once"
      schema:
        type: string
        minLength: 1
        maxLength: 255
    If-Match:
      name: If-Match
      in: header
      description: The ETag that you read; 412 if it has changed
      schema:
        type: string
    If-None-Match:
      name: If-None-Match
      in: header
      description: The ETag that you have; 304 if it still holds
      schema:
        type: string
  headers:
    ETag:
      description: For If-Match and If-None-Match
      schema:
        type: string
      required: true
    Location:
      description: The path at which to read it
      schema:
        type: string
      required: true
    Idempotent-Replayed:
      description: Sent when this is the kept answer to an earlier request
      schema:
        type: string
        enum:
          - "true"
    Retry-After:
      description: Seconds
      schema:
        type: integer
      required: true
    WWW-Authenticate:
      description: Bearer
      schema:
        type: string
      required: true
  responses:
    BadRequest:
      description: The request cannot be read
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    Unauthorized:
      description: No valid token
      headers:
        WWW-Authenticate:
          $ref: "#/components/headers/WWW-Authenticate"
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    Forbidden:
      description: The token's roles do not allow it
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    NotFound:
      description: There is none, or it is another applicant's
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    Conflict:
      description: Not possible in the present state
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    PreconditionFailed:
      description: It has changed since the ETag in If-Match
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    PayloadTooLarge:
      description: Too large
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    URITooLong:
      description: An id in the path is too long
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    UnsupportedMediaType:
      description: Wrong Content-Type
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    UnprocessableEntity:
      description: Invalid. `errors` names every bad field
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    TooManyRequests:
      description: Too many requests
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
    ServiceUnavailable:
      description: The store or the identity provider is down, or the service is catching up
      headers:
        Retry-After:
          $ref: "#/components/headers/Retry-After"
      content:
        application/problem+json:
          schema:
            $ref: "#/components/schemas/ProblemDetails"
