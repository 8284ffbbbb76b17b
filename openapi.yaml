# Generated from the code by "npm run openapi".
openapi: 3.1.0
info:
  title: xband-licensing
  description: >-
    Licensing of 9.7 GHz general-purpose weather radars (汎用型気象レーダー).


    **To try it**, run `npx xband-licensing token --role examiner --role registrar --subject me` beside the service, and
    paste

    the token under **Authorize**. Then execute the examples as they stand: submit an application, read it, grant it,
    and find the

    station in the register or on the [map](/map).


    In the console at /docs, `last-read` stands for the id that it last showed you. Every example applicant and station
    is invented.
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
  - name: Events
    description: The log
  - name: Operations
    description: Health, metrics and parked work
paths:
  /v1/applications:
    post:
      operationId: submitApplication
      parameters:
        - name: onBehalfOf
          required: false
          in: query
          description: "For examiners: the token subject of the applicant who will own the file"
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - $ref: "#/components/parameters/Idempotency-Key"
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
        "202":
          description: Submit an application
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
      summary: Submit an application
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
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
          example: last-read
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
        Read the application first. Give `screening.id` as `screeningId`, and an accepting finding for each criterion in
        `needsReview`. In the console, `last-read` stands for the screening that it last showed you.


        Roles: examiner, admin.
      operationId: grantApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GrantDto"
            examples:
              invented:
                summary: Invented example
                value:
                  screeningId: last-read
                  findings:
                    - criterion: site
                      accepted: true
                      reason: 高性能型気象レーダーの観測範囲を補完する位置である。
                    - criterion: site.elevation
                      accepted: true
                      reason: 地盤高を測量図で確認した。
                    - criterion: protection.cs
                      accepted: true
                      reason: 運用調整に関する資料を確認した。
      responses:
        "200":
          description: "Grant: a provisional licence (予備免許), or permission for a change"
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
      summary: "Grant: a provisional licence (予備免許), or permission for a change"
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
          schema:
            type: string
            enum:
              - high_performance
              - general_purpose
              - other
        - name: channel
          required: false
          in: query
          schema:
            minimum: 1
            maximum: 19
            type: integer
        - name: prefecture
          required: false
          in: query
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
          description: By name or by letter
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
          description: Those that hold a frequency when left out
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
          schema:
            type: string
            enum:
              - incumbent
              - granted
        - name: licensee
          required: false
          in: query
          description: Any part of the name
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - name: expiresFrom
          required: false
          in: query
          description: Expires on or after this day
          schema:
            format: date
            type: string
        - name: expiresTo
          required: false
          in: query
          description: Expires on or before this day
          schema:
            format: date
            type: string
        - name: latitude
          required: false
          in: query
          schema:
            minimum: -90
            maximum: 90
            type: number
        - name: longitude
          required: false
          in: query
          schema:
            minimum: -180
            maximum: 180
            type: number
        - name: radiusKm
          required: false
          in: query
          description: Within this distance of `latitude`, `longitude`
          schema:
            minimum: 0
            maximum: 20000
            type: number
        - name: asOf
          required: false
          in: query
          description: The register as it stood at this instant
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
          description: The store answers and the read models have caught up
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Health"
        "400":
          $ref: "#/components/responses/BadRequest"
        "503":
          $ref: "#/components/responses/ServiceUnavailable"
      summary: The store answers and the read models have caught up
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
  /v1/incumbents:
    post:
      description: >-
        One station or an array as JSON, or a CSV or xlsx file as the body. All or nothing. A known id is replaced, so
        sending the same again changes nothing.


        Roles: registrar, admin.
      operationId: registerIncumbents
      parameters:
        - name: reason
          required: false
          in: query
          description: Reason (理由). It is kept with the act.
          schema:
            minLength: 1
            maxLength: 4000
            type: string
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
          description: No station was new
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
          description: Register stations licensed elsewhere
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
      summary: Register stations licensed elsewhere
      tags:
        - Incumbents
      x-roles:
        - registrar
        - admin
      security:
        - bearer: []
  /v1/incumbents/{id}:
    put:
      operationId: changeIncumbent
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: example-tokachi
        - name: reason
          required: false
          in: query
          description: Reason (理由). It is kept with the act.
          schema:
            minLength: 1
            maxLength: 4000
            type: string
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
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
      responses:
        "200":
          description: Change an incumbent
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
      summary: Change an incumbent
      tags:
        - Incumbents
      x-roles:
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: registrar, admin."
  /v1/incumbents/{id}/retirement:
    post:
      operationId: retireIncumbent
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: example-tokachi
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 運用を終了したため
      responses:
        "200":
          description: Retire an incumbent, which frees its frequencies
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
      summary: Retire an incumbent, which frees its frequencies
      tags:
        - Incumbents
      x-roles:
        - registrar
        - admin
      security:
        - bearer: []
      description: "Roles: registrar, admin."
  /v1/applications/{id}/events:
    get:
      operationId: readApplicationHistory
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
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
  /v1/applications/{id}/amendments:
    post:
      operationId: amendApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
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
                    antennaHeightM: 22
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
        "202":
          description: Amend an application with a whole new body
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
      summary: Amend an application with a whole new body
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/coordinations:
    post:
      description: |-
        The example names the station in the example of `POST /v1/incumbents`; register that first.

        Roles: applicant, examiner, admin.
      operationId: fileCoordination
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CoordinationDto"
            examples:
              invented:
                summary: Invented example
                value:
                  stationId: example-tokachi
                  channels:
                    - 18
                    - 19
                  reference: 架空の調整合意書 第1号
      responses:
        "202":
          description: File another licensee's consent (調整)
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
      summary: File another licensee's consent (調整)
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/applications/{id}/rescreening:
    post:
      operationId: reopenScreening
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 近隣の局が廃止されたため
      responses:
        "202":
          description: Screen again against the band as it is now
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
      summary: Screen again against the band as it is now
      tags:
        - Applications
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/applications/{id}/channel:
    post:
      operationId: assignChannel
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChannelDto"
            examples:
              invented:
                summary: Invented example
                value:
                  channel: 17
                  swapped: false
                  reason: 登録外の実験試験局がCH18及びCH19を使用しているため
      responses:
        "200":
          description: Assign another usable channel, for a cause outside the register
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
      summary: Assign another usable channel, for a cause outside the register
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/applications/{id}/conditions:
    post:
      operationId: attachCondition
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ConditionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  text: 方位角170度から190度までの方向には電波を発射しないこと。
                  reason: 空港の無線設備を保護するため
      responses:
        "200":
          description: Attach a condition of your own (電波法104条の2)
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
      summary: Attach a condition of your own (電波法104条の2)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/applications/{id}/correction-request:
    post:
      operationId: requestCorrection
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CorrectionRequestDto"
            examples:
              invented:
                summary: Invented example
                value:
                  deadline: 2040-03-30
                  reason: 調整に時間を要するため
      responses:
        "200":
          description: Set another deadline for the correction (補正)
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
      summary: Set another deadline for the correction (補正)
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/applications/{id}/refusal:
    post:
      operationId: refuseApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 期限までに補正されなかったため
      responses:
        "200":
          description: Refuse, with reasons drafted from the unmet criteria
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
      summary: Refuse, with reasons drafted from the unmet criteria
      tags:
        - Applications
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/applications/{id}/withdrawal:
    post:
      operationId: withdrawApplication
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 計画を見直すため
      responses:
        "200":
          description: Withdraw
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
      summary: Withdraw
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
          description: Leaves out this application's own channel, and keeps its coordinations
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
          example: last-read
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
          example: last-read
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
  /v1/licences/{id}/extension:
    post:
      operationId: extendCompletionDeadline
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExtensionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  completionDeadline: 2040-03-30
                  reason: 機器の納入が遅れているため
      responses:
        "200":
          description: Extend the completion deadline (8条)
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
      summary: Extend the completion deadline (8条)
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/completion:
    post:
      operationId: notifyCompletion
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TermRequestDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 工事が落成したため
      responses:
        "200":
          description: Give notice that the station, or a permitted change, is complete (10条, 18条)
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
      summary: Give notice that the station, or a permitted change, is complete (10条, 18条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/inspections:
    post:
      operationId: recordInspection
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/InspectionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  passed: true
                  reason: 無線設備が工事設計に合致していることを確認した。
      responses:
        "200":
          description: Record an inspection. A pass gives the licence, or puts the change into effect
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
      summary: Record an inspection. A pass gives the licence, or puts the change into effect
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/changes:
    post:
      description: >-
        Each section given replaces that of the licence. The change becomes an application of its own,
        `change.applicationId`, which is screened, amended, granted, refused or withdrawn like any other.


        Roles: applicant, examiner, admin.
      operationId: requestChange
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ChangeDto"
            examples:
              invented:
                summary: Invented example
                value:
                  site:
                    name: 宮古（架空）
                    prefecture: 沖縄県
                    municipality: 宮古島市
                    latitude: 24.79
                    longitude: 125.3
                    groundElevationM: 45
                    antennaHeightM: 28
                  reason: 鉄塔をかさ上げするため
      responses:
        "200":
          description: Request or order a change of design, site, equipment, frequency or power (9条, 17条, 19条, 71条)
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
      summary: Request or order a change of design, site, equipment, frequency or power (9条, 17条, 19条, 71条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
  /v1/licences/{id}/change-withdrawal:
    post:
      operationId: withdrawChange
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 移設を取りやめたため
      responses:
        "200":
          description: Give up a permitted change that has not passed inspection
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
      summary: Give up a permitted change that has not passed inspection
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/renewal:
    post:
      operationId: requestRenewal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TermRequestDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 引き続き観測を行うため
      responses:
        "200":
          description: Apply for renewal (再免許), within the window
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
      summary: Apply for renewal (再免許), within the window
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/renewal-decision:
    post:
      operationId: decideRenewal
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DecisionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  granted: true
                  reason: 引き続き審査基準に適合している。
      responses:
        "200":
          description: Grant or refuse the renewal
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
      summary: Grant or refuse the renewal
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/succession:
    post:
      operationId: fileSuccession
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SuccessionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  kind: transfer
                  successor:
                    name: 架空ホールディングス株式会社
                    kind: company
                    corporateNumber: "7000000000002"
                    address: 沖縄県宮古島市架空町9-7
                    observesWeatherAsBusiness: true
                    disqualified: false
                  owner: invented-successor
                  reason: 事業を譲渡するため
      responses:
        "200":
          description: Give notice of an inheritance, or apply for a merger, split or transfer (20条)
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
      summary: Give notice of an inheritance, or apply for a merger, split or transfer (20条)
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/succession-decision:
    post:
      operationId: decideSuccession
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DecisionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  granted: true
                  reason: 承継人は審査基準に適合している。
      responses:
        "200":
          description: Permit or refuse the succession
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
      summary: Permit or refuse the succession
      tags:
        - Licences
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/closure:
    post:
      operationId: closeStation
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 観測を終了したため
      responses:
        "200":
          description: Close the station (22条). The licence lapses and the channel is freed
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
      summary: Close the station (22条). The licence lapses and the channel is freed
      tags:
        - Licences
      x-roles:
        - applicant
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: applicant, examiner, admin."
  /v1/licences/{id}/emission-stop:
    post:
      operationId: stopEmission
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 電波の質が技術基準に適合しないため
      responses:
        "200":
          description: Order emission stopped until lifted (72条)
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
      summary: Order emission stopped until lifted (72条)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/emission-resumption:
    post:
      operationId: resumeEmission
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 試験の結果、技術基準に適合したため
      responses:
        "200":
          description: Lift the stop of emission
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
      summary: Lift the stop of emission
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/suspension:
    post:
      operationId: suspendLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SuspensionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 附款に違反して運用したため
      responses:
        "200":
          description: Suspend for three months at most (76条). It ends by itself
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
      summary: Suspend for three months at most (76条). It ends by itself
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/restrictions:
    post:
      operationId: restrictLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RestrictionDto"
            examples:
              invented:
                summary: Invented example
                value:
                  maxPowerW: 100
                  reason: 混信を与えたため
      responses:
        "200":
          description: Restrict hours, frequency or power (76条)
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
      summary: Restrict hours, frequency or power (76条)
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/restriction-lifting:
    post:
      operationId: liftRestriction
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LiftingDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 混信の原因が除かれたため
      responses:
        "200":
          description: Lift a restriction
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
      summary: Lift a restriction
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/licences/{id}/revocation:
    post:
      operationId: revokeLicence
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReasonDto"
            examples:
              invented:
                summary: Invented example
                value:
                  reason: 正当な理由なく6月以上運用を休止したため
      responses:
        "200":
          description: Revoke (75条, 76条). The channel is freed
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
      summary: Revoke (75条, 76条). The channel is freed
      tags:
        - Supervision
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
      description: "Roles: examiner, admin."
  /v1/cases:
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
          schema:
            type: string
            enum:
              - open
              - closed
        - name: note
          required: false
          in: query
          schema:
            type: string
            enum:
              - 注1
              - 注2
        - name: stationId
          required: false
          in: query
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
    post:
      description: |-
        In the console, `last-read` stands for the station that it last showed you.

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
              invented:
                summary: Invented example
                value:
                  stationId: last-read
                  description: 降雨時以外にもCS放送の映像が乱れる。
                  location: 架空町2丁目
      responses:
        "201":
          description: Report interference to CS reception, which opens a 注2 case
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
      summary: Report interference to CS reception, which opens a 注2 case
      tags:
        - Cases
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
  /v1/cases/{id}:
    get:
      operationId: readCase
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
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
  /v1/cases/{id}/closure:
    post:
      description: |-
        In a 注1 case, `power_limit`, `station_changed` and `radar_changed` must really clear the link.

        Roles: examiner, admin.
      operationId: closeCase
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - $ref: "#/components/parameters/Idempotency-Key"
        - $ref: "#/components/parameters/If-Match"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MeasureDto"
            examples:
              invented:
                summary: Invented example
                value:
                  measure: power_limit
                  maxPowerW: 50
                  reason: 減力により妨害が解消したことを確認した。
      responses:
        "200":
          description: Close a case with the measure taken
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
      summary: Close a case with the measure taken
      tags:
        - Cases
      x-roles:
        - examiner
        - admin
      security:
        - bearer: []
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
  /v1/stations/{id}:
    get:
      operationId: readStation
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - name: asOf
          required: false
          in: query
          description: The register as it stood at this instant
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
          schema:
            type: string
            enum:
              - high_performance
              - general_purpose
              - other
        - name: channel
          required: false
          in: query
          schema:
            minimum: 1
            maximum: 19
            type: integer
        - name: prefecture
          required: false
          in: query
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
          description: By name or by letter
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
          description: Those that hold a frequency when left out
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
          schema:
            type: string
            enum:
              - incumbent
              - granted
        - name: licensee
          required: false
          in: query
          description: Any part of the name
          schema:
            minLength: 1
            maxLength: 500
            type: string
        - name: expiresFrom
          required: false
          in: query
          description: Expires on or after this day
          schema:
            format: date
            type: string
        - name: expiresTo
          required: false
          in: query
          description: Expires on or before this day
          schema:
            format: date
            type: string
        - name: latitude
          required: false
          in: query
          schema:
            minimum: -90
            maximum: 90
            type: number
        - name: longitude
          required: false
          in: query
          schema:
            minimum: -180
            maximum: 180
            type: number
        - name: radiusKm
          required: false
          in: query
          description: Within this distance of `latitude`, `longitude`
          schema:
            minimum: 0
            maximum: 20000
            type: number
        - name: asOf
          required: false
          in: query
          description: The register as it stood at this instant
          schema:
            format: date-time
            type: string
        - name: format
          required: false
          in: query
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
          schema:
            type: string
            enum:
              - high_performance
              - general_purpose
              - other
        - name: channel
          required: false
          in: query
          schema:
            minimum: 1
            maximum: 19
            type: integer
        - name: prefecture
          required: false
          in: query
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
          description: By name or by letter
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
          example: last-read
        - name: lang
          required: false
          in: query
          description: By `Accept-Language` when left out, and failing that `ja`
          schema:
            type: string
            enum:
              - ja
              - en
        - name: screeningId
          required: false
          in: query
          description: An earlier screening of this application; the latest when left out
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
          example: last-read
        - name: lang
          required: false
          in: query
          description: By `Accept-Language` when left out, and failing that `ja`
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
  /v1/licences/{id}/record:
    get:
      operationId: readLicenceRecord
      parameters:
        - name: id
          required: true
          in: path
          schema:
            type: string
          example: last-read
        - name: lang
          required: false
          in: query
          description: By `Accept-Language` when left out, and failing that `ja`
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
          description: By `Accept-Language` when left out, and failing that `ja`
          schema:
            type: string
            enum:
              - ja
              - en
        - name: application
          required: true
          in: query
          description: The body of an application, as JSON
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
          example: last-read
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
          example: last-read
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
components:
  securitySchemes:
    bearer:
      scheme: bearer
      bearerFormat: JWT
      type: http
  schemas:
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
          minimum: 1
          maximum: 19
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it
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
          minLength: 1
          maxLength: 2000
      required:
        - reason
        - text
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
          description: Moves to the next working day if the office is closed
          format: date
      required:
        - reason
        - deadline
      additionalProperties: false
    FindingDto:
      type: object
      properties:
        criterion:
          type: string
          description: The id of a criterion
          minLength: 1
          maxLength: 500
        accepted:
          type: boolean
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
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
          description: The screening that you read
          minLength: 1
          maxLength: 500
        findings:
          maxItems: 50
          type: array
          items:
            $ref: "#/components/schemas/FindingDto"
        completionDeadline:
          type: string
          description: 工事落成の期限. One year when left out
          format: date
        callName:
          type: string
          description: 識別信号. A unique one when left out
          minLength: 1
          maxLength: 500
        operatingHours:
          type: string
          description: 運用許容時間. 常時 when left out
          minLength: 1
          maxLength: 500
      required:
        - screeningId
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
          format: date
      required:
        - reason
        - completionDeadline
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
          description: For a shorter term than the law allows
          format: date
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
      required:
        - reason
        - passed
      additionalProperties: false
    ChangeDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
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
          maxItems: 200
          type: array
          items:
            $ref: "#/components/schemas/CoordinationDto"
        channel:
          type: integer
          description: For a change of frequency
          minimum: 1
          maximum: 19
        swapped:
          type: boolean
        byOrder:
          type: boolean
          description: "For examiners: an order under 電波法71条"
      required:
        - reason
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
          enum:
            - inheritance
            - merger
            - split
            - transfer
        successor:
          $ref: "#/components/schemas/ApplicantDto"
        owner:
          type: string
          description: The successor's token subject, which will own the licence
          minLength: 1
          maxLength: 500
      required:
        - reason
        - kind
        - successor
        - owner
      additionalProperties: false
    SuspensionDto:
      type: object
      properties:
        reason:
          type: string
          description: Reason (理由). It is kept with the act.
          minLength: 1
          maxLength: 4000
        until:
          type: string
          description: Its last day. The full three months when left out
          format: date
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
        operatingHours:
          type: string
          minLength: 1
          maxLength: 500
        emissionTypes:
          type: array
          description: The emissions that may still be used
          items:
            type: string
            enum:
              - Q0N
              - P0N
          minItems: 1
          maxItems: 2
        maxPowerW:
          type: number
          maximum: 400
          exclusiveMinimum: 0
        until:
          type: string
          description: Its last day. Until lifted when left out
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
          description: May be left out when there is only one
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
          minLength: 1
          maxLength: 500
        description:
          type: string
          minLength: 1
          maxLength: 4000
        location:
          type: string
          description: Where reception suffered
          minLength: 1
          maxLength: 500
        observedOn:
          type: string
          format: date
      required:
        - stationId
        - description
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
          description: With `power_limit` only
          maximum: 400
          exclusiveMinimum: 0
      required:
        - reason
        - measure
      additionalProperties: false
    AreaDto:
      type: object
      properties:
        south:
          oneOf:
            - type: number
            - type: string
        west:
          oneOf:
            - type: number
            - type: string
        north:
          oneOf:
            - type: number
            - type: string
        east:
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
          $ref: "#/components/schemas/AreaDto"
        cellKm:
          type: number
          description: The side of a cell. The area may have 100000 of them.
          minimum: 0.01
          maximum: 1000
        antennaHeightM:
          type: number
          description: Above the ground
          maximum: 10000
          exclusiveMinimum: 0
        unknownGroundM:
          type: number
          description: The ground height to assume where the terrain is unknown
          default: 0
          minimum: -5
          maximum: 10000
        transmitter:
          $ref: "#/components/schemas/TransmitterDto"
        antenna:
          $ref: "#/components/schemas/AntennaDto"
      required:
        - area
        - cellKm
        - antennaHeightM
        - transmitter
        - antenna
      additionalProperties: false
    Antenna:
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
        gainAt3DegDbi:
          type: number
        beamwidthDeg:
          type: number
        crossPolarDiscriminationDb:
          type: number
      required:
        - beamwidthDeg
        - crossPolarDiscriminationDb
        - gainAt3DegDbi
        - gainBeyond15DegDbi
        - gainDbi
        - receiveLossDb
        - transmitLossDb
    Applicant:
      type: object
      properties:
        name:
          type: string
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
          description: 法人番号. An individual has none.
        address:
          type: string
        observesWeatherAsBusiness:
          type: boolean
        disqualified:
          type: boolean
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
      description: "`design` is a change before completion (9条); `change` is one to a licensed station (17, 19, 71条)."
    ApplicationPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/ApplicationSummary"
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
        status:
          $ref: "#/components/schemas/ApplicationStatus"
        kind:
          $ref: "#/components/schemas/ApplicationKind"
        stationId:
          type: string
        applicant:
          type: string
        siteName:
          type: string
        submittedAt:
          type: string
        correctionDeadline:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
        correctionOverdue:
          type: boolean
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
        status:
          $ref: "#/components/schemas/ApplicationStatus"
        submittedAt:
          type: string
        screening:
          anyOf:
            - $ref: "#/components/schemas/Screening"
            - type: "null"
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
        channelChoice:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                at:
                  type: string
                channel:
                  type: number
                swapped:
                  type: boolean
                  description: P0N below the centre and Q0N above it.
                reason:
                  type: string
                passedOver:
                  type: array
                  items:
                    $ref: "#/components/schemas/Candidate"
                  description: The usable candidates before it, against which `reason` is recorded.
              required:
                - at
                - by
                - channel
                - passedOver
                - reason
                - swapped
            - type: "null"
        correction:
          anyOf:
            - type: object
              properties:
                deadline:
                  $ref: "#/components/schemas/Day"
                criteria:
                  type: array
                  items:
                    type: string
                overdue:
                  type: boolean
                reason:
                  type: string
              required:
                - deadline
                - criteria
                - overdue
            - type: "null"
        grant:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                at:
                  type: string
                screeningId:
                  type: string
                findings:
                  type: array
                  items:
                    $ref: "#/components/schemas/Finding"
                assignment:
                  $ref: "#/components/schemas/Assignment"
                conditions:
                  type: array
                  items:
                    $ref: "#/components/schemas/Condition"
                provisional:
                  anyOf:
                    - type: object
                      properties:
                        serial:
                          type: number
                        designations:
                          $ref: "#/components/schemas/Designations"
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
        refusal:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                at:
                  type: string
                reason:
                  type: string
                reasons:
                  type: array
                  items:
                    $ref: "#/components/schemas/RefusalReason"
                  description: Drafted from the criteria that were not met (行政手続法8条).
                appealNotice:
                  $ref: "#/components/schemas/Bilingual"
              required:
                - appealNotice
                - at
                - by
                - reason
                - reasons
            - type: "null"
        withdrawal:
          anyOf:
            - type: object
              properties:
                by:
                  type: string
                at:
                  type: string
                reason:
                  type: string
              required:
                - at
                - by
                - reason
            - type: "null"
        id:
          type: string
        owner:
          type: string
        kind:
          $ref: "#/components/schemas/ApplicationKind"
        byOrder:
          type: boolean
          description: A change that the administration orders (71条). The licensee can neither amend nor withdraw it.
        stationId:
          type: string
        particulars:
          $ref: "#/components/schemas/Particulars"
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
              stationId:
                type: string
              channels:
                type: array
                items:
                  type: number
                description: The filing station's channels that the consent covers; all when left out.
              reference:
                type: string
            required:
              - lapsed
              - reference
              - stationId
        possible:
          type: array
          items:
            type: string
          description: The acts that its state allows, as the last part of their paths.
      required:
        - assignment
        - byOrder
        - channelChoice
        - conditions
        - coordinations
        - correction
        - draftReasons
        - grant
        - id
        - kind
        - licenceId
        - needsReview
        - owner
        - particulars
        - possible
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
              frequencyMhz:
                type: number
            required:
              - type
              - frequencyMhz
      required:
        - carriers
        - channel
        - swapped
    AvailabilityCell:
      type: object
      properties:
        type:
          type: string
          const: Feature
        geometry:
          type: object
          properties:
            type:
              type: string
              const: Polygon
            coordinates:
              type: array
              items:
                type: array
                items:
                  type: array
                  items:
                    type: number
          required:
            - type
            - coordinates
        properties:
          type: object
          properties:
            latitude:
              type: number
            longitude:
              type: number
            ground:
              type: string
              enum:
                - land
                - sea
                - unknown
              description: "`sea` is terrain at exactly 0 m. On `unknown` terrain the height is the request's `unknownGroundM`."
            groundElevationM:
              type: number
            channel:
              type:
                - number
                - "null"
              description: The first usable candidate; both are null where every one is blocked.
            swapped:
              type:
                - boolean
                - "null"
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
        id:
          type: string
        status:
          type: string
          enum:
            - running
            - done
            - cancelled
            - failed
        detail:
          type: string
          description: Why it failed.
        cells:
          type: number
        cellsDone:
          type: number
        grid:
          $ref: "#/components/schemas/Grid"
        ruleBook:
          type: string
        ledgerRevision:
          type: number
        terrain:
          $ref: "#/components/schemas/TerrainSummary"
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
        en:
          type: string
      required:
        - ja
        - en
      description: Text for examiners and applicants.
    Breach:
      type: object
      properties:
        stationId:
          type: string
        licenceId:
          type:
            - string
            - "null"
          description: Null for a station that is licensed elsewhere.
        radarId:
          type: string
        link:
          $ref: "#/components/schemas/Link"
        clearance:
          type: object
          properties:
            candidate:
              anyOf:
                - $ref: "#/components/schemas/Candidate"
                - type: "null"
            maxPowerW:
              type:
                - number
                - "null"
          required:
            - candidate
            - maxPowerW
          description: "Either would clear it: the first usable channel, or the largest power on the present one. Null where none
            does."
        message:
          $ref: "#/components/schemas/Bilingual"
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
        swapped:
          type: boolean
          description: P0N below the centre and Q0N above it.
        usable:
          type: boolean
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
            revision:
              type: number
            status:
              type: string
              enum:
                - open
                - closed
            openedAt:
              type: string
            closure:
              anyOf:
                - type: object
                  properties:
                    by:
                      type: string
                    at:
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
                      description: With `power_limit`. It becomes a restriction on the licence.
                    reason:
                      type: string
                  required:
                    - at
                    - by
                    - measure
                    - reason
                - type: "null"
            stationId:
              type: string
            licenceId:
              type:
                - string
                - "null"
              description: Null for a station that is licensed elsewhere.
            radarId:
              type: string
            link:
              $ref: "#/components/schemas/Link"
            clearance:
              type: object
              properties:
                candidate:
                  anyOf:
                    - $ref: "#/components/schemas/Candidate"
                    - type: "null"
                maxPowerW:
                  type:
                    - number
                    - "null"
              required:
                - candidate
                - maxPowerW
              description: "Either would clear it: the first usable channel, or the largest power on the present one. Null where none
                does."
            message:
              $ref: "#/components/schemas/Bilingual"
            note:
              type: string
              const: 注1
          required:
            - clearance
            - closure
            - id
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
            revision:
              type: number
            status:
              type: string
              enum:
                - open
                - closed
            openedAt:
              type: string
            closure:
              anyOf:
                - type: object
                  properties:
                    by:
                      type: string
                    at:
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
                      description: With `power_limit`. It becomes a restriction on the licence.
                    reason:
                      type: string
                  required:
                    - at
                    - by
                    - measure
                    - reason
                - type: "null"
            stationId:
              type: string
            licenceId:
              type:
                - string
                - "null"
            description:
              type: string
            location:
              type: string
            observedOn:
              $ref: "#/components/schemas/Day"
            note:
              type: string
              const: 注2
          required:
            - closure
            - description
            - id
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
        nextCursor:
          type:
            - string
            - "null"
          description: Null on the last page.
      required:
        - items
        - nextCursor
    Condition:
      type: object
      properties:
        code:
          type: string
        text:
          type: string
      required:
        - code
        - text
      description: 附款. The codes 注1 and 注2 are the ordinance's notes; an examiner's own are 附款1, 附款2, ….
    Coordination:
      type: object
      properties:
        stationId:
          type: string
        channels:
          type: array
          items:
            type: number
          description: The filing station's channels that the consent covers; all when left out.
        reference:
          type: string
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
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
            snrDb:
              type: number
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
      required:
        - candidate
        - channels
        - message
        - sensitivity
        - stations
        - stationsOmitted
    CriterionResult:
      type: object
      properties:
        id:
          type: string
        clause:
          type: string
        outcome:
          $ref: "#/components/schemas/Outcome"
        message:
          $ref: "#/components/schemas/Bilingual"
        evidence:
          type: object
          additionalProperties: {}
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
        coordinationDocuments:
          type: array
          items:
            type: string
        powerLimitAvailable:
          type: boolean
      required:
        - areaChecked
        - coordinationDocuments
        - powerLimitAvailable
    Day:
      type: string
      description: A calendar day in Japan, as YYYY-MM-DD. Days compare as strings.
    DeclaredEmission:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/EmissionType"
        peakPowerW:
          type: number
          description: Both polarisations together.
        maxPowerPerPolarisationW:
          type: number
          description: Dual polarisation only; half of `peakPowerW` when left out.
        pulseWidthUs:
          type: number
        spectrum:
          type: array
          items:
            $ref: "#/components/schemas/SpectrumPoint"
      required:
        - type
        - peakPowerW
        - pulseWidthUs
    Designations:
      type: object
      properties:
        completionDeadline:
          $ref: "#/components/schemas/Day"
        callName:
          type: string
        operatingHours:
          type: string
      required:
        - completionDeadline
        - callName
        - operatingHours
      description: What 電波法8条 has a provisional licence designate, besides emission, frequency and power.
    Emission:
      type: object
      properties:
        type:
          $ref: "#/components/schemas/EmissionType"
        frequencyMhz:
          type: number
        peakPowerW:
          type: number
        spectrum:
          type: array
          items:
            $ref: "#/components/schemas/SpectrumPoint"
      required:
        - type
        - frequencyMhz
        - peakPowerW
    EmissionType:
      type: string
      enum:
        - Q0N
        - P0N
    FeedEvent:
      type: object
      properties:
        id:
          type: string
        type:
          type: string
        schemaVersion:
          type: number
        streamId:
          type: string
        revision:
          type: number
        occurredAt:
          type: string
        actor:
          type: string
        correlationId:
          type: string
        causationId:
          type: string
        hash:
          type: string
        data: {}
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
        accepted:
          type: boolean
        reason:
          type: string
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
        west:
          type: number
        north:
          type: number
        east:
          type: number
        rows:
          type: number
        columns:
          type: number
      required:
        - columns
        - east
        - north
        - rows
        - south
        - west
      description: Cells are numbered row by row from the north-west corner.
    Health:
      type: object
      properties:
        status:
          type: string
          const: ok
      required:
        - status
    History:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/FeedEvent"
        nextCursor:
          type: "null"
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
    LicencePage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/LicenceView"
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
            number:
              type: string
          required:
            - date
            - number
          description: 1. 免許の年月日及び免許の番号
        licensee:
          type: object
          properties:
            name:
              type: string
            address:
              type: string
          required:
            - name
            - address
          description: 2. 免許人の氏名又は名称及び住所
        stationClass:
          type: object
          properties:
            name:
              type: string
            code:
              type: string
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
            matter:
              type: string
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
              frequencyMhz:
                type: number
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
              peakPowerW:
                type: number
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
        revision:
          type: number
        completion:
          anyOf:
            - type: object
              properties:
                notifiedOn:
                  $ref: "#/components/schemas/Day"
                requestedExpiresOn:
                  $ref: "#/components/schemas/Day"
                awaitsInspection:
                  type: boolean
              required:
                - notifiedOn
                - awaitsInspection
            - type: "null"
          description: "The notice of completion of the work in hand: the new station, or a permitted change."
        inspections:
          type: array
          items:
            type: object
            properties:
              on:
                $ref: "#/components/schemas/Day"
              passed:
                type: boolean
              reason:
                type: string
            required:
              - on
              - passed
              - reason
        renewal:
          anyOf:
            - type: object
              properties:
                requestedOn:
                  $ref: "#/components/schemas/Day"
                requestedExpiresOn:
                  $ref: "#/components/schemas/Day"
              required:
                - requestedOn
            - type: "null"
        succession:
          anyOf:
            - $ref: "#/components/schemas/Succession"
            - type: "null"
        refusal:
          anyOf:
            - type: object
              properties:
                of:
                  type: string
                  enum:
                    - renewal
                    - succession
                on:
                  $ref: "#/components/schemas/Day"
                reason:
                  type: string
              required:
                - of
                - on
                - reason
            - type: "null"
          description: The latest renewal or succession that was refused.
        emissionStop:
          anyOf:
            - type: object
              properties:
                on:
                  $ref: "#/components/schemas/Day"
                reason:
                  type: string
              required:
                - on
                - reason
            - type: "null"
        suspension:
          anyOf:
            - type: object
              properties:
                on:
                  $ref: "#/components/schemas/Day"
                until:
                  $ref: "#/components/schemas/Day"
                reason:
                  type: string
              required:
                - on
                - until
                - reason
            - type: "null"
        restrictions:
          type: array
          items:
            $ref: "#/components/schemas/Restriction"
        ending:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                  enum:
                    - refused
                    - expired
                    - closed
                    - revoked
                on:
                  $ref: "#/components/schemas/Day"
                reason:
                  type: string
              required:
                - status
                - on
                - reason
            - type: "null"
        id:
          type: string
        owner:
          type: string
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
        grantedAt:
          type: string
        particulars:
          $ref: "#/components/schemas/Particulars"
        assignment:
          $ref: "#/components/schemas/Assignment"
        ruleBook:
          type: string
          description: The version that it was screened under.
        completionDeadline: {}
        callName: {}
        operatingHours: {}
        status:
          $ref: "#/components/schemas/LicenceStatus"
        mayOperate:
          type: boolean
          description: False before the licence, after its end, and under a suspension or a stop of emission.
        bureau:
          type: string
        completionNoticeDueOn:
          anyOf:
            - $ref: "#/components/schemas/Day"
            - type: "null"
          description: The last day for the notice of completion; null once licensed.
        record:
          anyOf:
            - $ref: "#/components/schemas/LicenceRecord"
            - type: "null"
        earlierTerms:
          type: array
          items:
            $ref: "#/components/schemas/Term"
        renewalWindow:
          anyOf:
            - type: object
              properties:
                opensOn:
                  $ref: "#/components/schemas/Day"
                closesOn:
                  $ref: "#/components/schemas/Day"
                open:
                  type: boolean
              required:
                - opensOn
                - closesOn
                - open
            - type: "null"
        change:
          anyOf:
            - type: object
              properties:
                applicationId:
                  type: string
                stage:
                  type: string
                  enum:
                    - under_examination
                    - permitted
                byOrder:
                  type: boolean
                reason:
                  type: string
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
          description: The acts that its state allows, as the last part of their paths.
      required:
        - appealNotice
        - assignment
        - bureau
        - callName
        - change
        - completion
        - completionDeadline
        - completionNoticeDueOn
        - conditions
        - earlierTerms
        - emissionStop
        - ending
        - grantedAt
        - id
        - inspections
        - mayOperate
        - operatingHours
        - owner
        - particulars
        - possible
        - record
        - refusal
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
        direction:
          type: string
          enum:
            - outgoing
            - incoming
        coordinated:
          type: boolean
        terrain:
          type: string
          enum:
            - full
            - partial
            - none
        distanceKm:
          type: number
        transmitPowerDbm:
          type: number
        freeSpaceLossDb:
          type: number
        shieldingLossDb:
          type: number
        feederLossDb:
          type: number
        detuningDb:
          type: number
        transmitGainDbi:
          type: number
        receiveGainDbi:
          type: number
        receivedDbm:
          type: number
        limitDbm:
          type: number
        marginDb:
          type: number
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
    Mask:
      type: object
      properties:
        adjacentDb:
          type: number
        alternateDb:
          type: number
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
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
            snrDb:
              type: number
          required:
            - outcome
            - snrDb
          description: The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio.
        mask:
          $ref: "#/components/schemas/Mask"
      required:
        - candidate
        - mask
        - message
        - sensitivity
    Operation:
      type: object
      properties:
        faultAlert:
          type: boolean
        unmanned:
          type: boolean
        operatorArrivalHours:
          type: number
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
    Outcome:
      type: string
      enum:
        - met
        - not_met
        - not_applicable
        - needs_review
    ParkedJob:
      type: object
      properties:
        saga:
          type: string
        id:
          type: string
        cause:
          type: string
        failures:
          type: number
          description: How many rounds of attempts have failed.
        parkedAt:
          type: string
        nextAttemptAt:
          type: string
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
      required:
        - items
    Particulars:
      type: object
      properties:
        applicant:
          $ref: "#/components/schemas/Applicant"
        purpose:
          type: string
        communicationMatter:
          type: string
        site:
          $ref: "#/components/schemas/ApplicationSite"
        transmitter:
          $ref: "#/components/schemas/Transmitter"
        antenna:
          $ref: "#/components/schemas/Antenna"
        receiver:
          $ref: "#/components/schemas/Receiver"
        operation:
          $ref: "#/components/schemas/Operation"
        csProtection:
          $ref: "#/components/schemas/CsProtection"
        coordinations:
          type: array
          items:
            $ref: "#/components/schemas/Coordination"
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
      description: "What an applicant declares (申請事項), normalised: JGD2011 degrees to six decimals, emission types with a zero."
    Party:
      type: object
      properties:
        stationId:
          type: string
        siteName:
          type: string
        licensee:
          type: string
        direction:
          type: string
          enum:
            - outgoing
            - incoming
        marginDb:
          type: number
      required:
        - stationId
        - siteName
        - licensee
        - direction
        - marginDb
      description: Another station, and its worst link with the applicant.
    PowerRemedy:
      type: object
      properties:
        candidate:
          $ref: "#/components/schemas/Candidate"
          description: The first candidate that it makes usable.
        message:
          $ref: "#/components/schemas/Bilingual"
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
            snrDb:
              type: number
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
        title:
          type: string
        status:
          type: number
        detail:
          type: string
        errors:
          type: array
          items:
            $ref: "#/components/schemas/FieldError"
        correlationId:
          type: string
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
        class:
          $ref: "#/components/schemas/StationClass"
        status:
          $ref: "#/components/schemas/StationStatus"
        bureau:
          type: string
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
        expiresOn:
          $ref: "#/components/schemas/Day"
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
            municipality:
              type: string
        centreFrequencyMhz:
          type: number
        emissions:
          type: array
          items:
            type: object
            properties:
              type:
                $ref: "#/components/schemas/EmissionType"
              frequencyMhz:
                type: number
              peakPowerW:
                type: number
            required:
              - type
              - frequencyMhz
              - peakPowerW
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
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
        status:
          $ref: "#/components/schemas/ApplicationStatus"
        revision:
          type: number
      required:
        - id
        - status
        - revision
    Receiver:
      type: object
      properties:
        noiseBandwidthMhz:
          type: number
        noiseFigureDb:
          type: number
        sharesAntenna:
          type: boolean
        rangeResolutionM:
          type: number
        rejection:
          type: object
          properties:
            polarIsolatedPoint:
              $ref: "#/components/schemas/Provision"
            pulseAveraging:
              $ref: "#/components/schemas/Provision"
            averagedPulses:
              type: number
              description: Stated whenever `pulseAveraging` is `provided`.
            threePulseIsolatedPoint:
              $ref: "#/components/schemas/Provision"
          required:
            - polarIsolatedPoint
            - pulseAveraging
            - threePulseIsolatedPoint
      required:
        - noiseBandwidthMhz
        - noiseFigureDb
        - sharesAntenna
        - rangeResolutionM
        - rejection
    RefusalReason:
      type: object
      properties:
        criterion:
          type: string
        clause:
          type: string
        text:
          $ref: "#/components/schemas/Bilingual"
      required:
        - criterion
        - clause
        - text
    RegisterEntry:
      type: object
      properties:
        id:
          type: string
        class:
          $ref: "#/components/schemas/StationClass"
        licensee:
          type: string
        site:
          $ref: "#/components/schemas/Site"
        centreFrequencyMhz:
          type: number
        emissions:
          type: array
          items:
            $ref: "#/components/schemas/Emission"
          description: Empty only for class `other`, which is never an interferer.
        antenna:
          $ref: "#/components/schemas/LinkAntenna"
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
        status:
          $ref: "#/components/schemas/StationStatus"
        bureau:
          type: string
        assignment:
          anyOf:
            - $ref: "#/components/schemas/Assignment"
            - type: "null"
        conditions:
          type: array
          items:
            $ref: "#/components/schemas/Condition"
        licenceId:
          type:
            - string
            - "null"
        licenseeKind:
          type: string
          enum:
            - company
            - individual
            - other_body
            - national_government
            - local_government
        address:
          type: string
        licenceNumber:
          type: string
        callName:
          type: string
        expiresOn:
          $ref: "#/components/schemas/Day"
        emissionStopped:
          type: boolean
        restrictions:
          type: array
          items:
            type: object
            properties:
              operatingHours:
                type: string
              emissionTypes:
                type: array
                items:
                  $ref: "#/components/schemas/EmissionType"
                description: The emissions, and so the carriers, that may still be used.
              maxPowerW:
                type: number
              until:
                $ref: "#/components/schemas/Day"
                description: Its last day; until lifted when left out.
        permittedChange:
          type: object
          properties:
            site:
              $ref: "#/components/schemas/Site"
            assignment:
              $ref: "#/components/schemas/Assignment"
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
        changed:
          type: number
        unchanged:
          type: number
      required:
        - revision
        - added
        - changed
        - unchanged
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
        mask:
          anyOf:
            - $ref: "#/components/schemas/MaskRemedy"
            - type: "null"
        sideLobe:
          anyOf:
            - $ref: "#/components/schemas/SideLobeRemedy"
            - type: "null"
      required:
        - coordination
        - power
        - mask
        - sideLobe
      description: Each remedy clears its candidate by itself. One is null where no possible value would.
    Restriction:
      type: object
      properties:
        id:
          type: string
        operatingHours:
          type: string
        emissionTypes:
          type: array
          items:
            $ref: "#/components/schemas/EmissionType"
          description: The emissions, and so the carriers, that may still be used.
        maxPowerW:
          type: number
        until:
          $ref: "#/components/schemas/Day"
          description: Its last day; until lifted when left out.
        reason:
          type: string
      required:
        - id
        - reason
      description: 電波法76条1項, or the measure that closed a case.
    Retirement:
      type: object
      properties:
        id:
          type: string
        status:
          type: string
          const: retired
        revision:
          type: number
      required:
        - id
        - status
        - revision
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
        candidates:
          type: array
          items:
            $ref: "#/components/schemas/CandidateResult"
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
        id:
          type: string
        screenedAt:
          type: string
        ledgerRevision:
          type: number
        terrain:
          $ref: "#/components/schemas/TerrainSummary"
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
        sensitivity:
          type: object
          properties:
            outcome:
              $ref: "#/components/schemas/Outcome"
            snrDb:
              type: number
          required:
            - outcome
            - snrDb
          description: The 1 mm/h criterion once it is applied, with the weakest single-pulse signal-to-noise ratio.
        gainBeyond15DegDbi:
          type: number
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
        - name
        - latitude
        - longitude
        - groundElevationM
        - antennaHeightM
    SpectrumPoint:
      type: object
      properties:
        offsetMhz:
          type: number
        attenuationDb:
          type: number
      required:
        - offsetMhz
        - attenuationDb
      description: A measured attenuation from `offsetMhz` off the emission's own carrier.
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
        successor:
          $ref: "#/components/schemas/Applicant"
        owner:
          type: string
          description: The token subject that will own the licence.
        criteria:
          type: array
          items:
            $ref: "#/components/schemas/CriterionResult"
          description: The applicant criteria applied to the successor. Empty for an inheritance, which needs no permission.
        reason:
          type: string
      required:
        - kind
        - successor
        - owner
        - criteria
        - reason
    Task:
      type: object
      properties:
        task:
          type: string
          enum:
            - decision
            - overdue_correction
            - inspection
            - renewal
            - succession
            - case
        id:
          type: string
        href:
          type: string
          description: Where to read it.
        siteName:
          type:
            - string
            - "null"
        since:
          type: string
          description: When it was filed. An application keeps its place through amendments.
      required:
        - task
        - id
        - href
        - siteName
        - since
      description: Something that waits for an examiner.
    TaskPage:
      type: object
      properties:
        items:
          type: array
          items:
            $ref: "#/components/schemas/Task"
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
        credits:
          type: array
          items:
            type: string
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
        solidState:
          type: boolean
        sectorBlanking:
          type: boolean
        prfHz:
          type: number
        mask:
          $ref: "#/components/schemas/Mask"
        emissions:
          type: array
          items:
            $ref: "#/components/schemas/DeclaredEmission"
      required:
        - polarisation
        - solidState
        - sectorBlanking
        - prfHz
        - mask
        - emissions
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
