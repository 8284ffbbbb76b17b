import { Injectable } from '@nestjs/common';
import { Files, type AnyKind, type FileKind } from '../acts/index.js';
import { APPLICATION, type Application } from '../applications/index.js';
import { CASE } from '../cases/index.js';
import type { Charge } from '../charges/index.js';
import { LICENCE, type Licence } from '../licences/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { Aggregates, streamOf } from '../platform/log/aggregates.js';
import { EventLog } from '../platform/log/event-log.js';
import type { DomainEvent, Recorded } from '../platform/log/event-schemas.js';
import { notFound } from '../platform/problem.js';
import { dayOf } from '../rules/calendar.js';
import { APPEAL_NOTICE } from '../rules/refusal.js';
import type { Station } from '../rules/station.js';
import { Band, BAND_LEDGER, type BandEvent } from '../spectrum/index.js';
import { authorityAt, ONLY_THE_RULING } from './authority.js';
import { FileNumbers } from './file-numbers.js';
import { summaryOf, type Notice, type NoticeList } from './notice.js';
import { SERIES, type NoticedFile } from './series.js';
import { subjectItems, subjectOf, subjectOnPaper, type Subject } from './subject.js';

type Event = Recorded<DomainEvent>;

interface Written {
  notice: Notice;
  position: number;
}

/** The steps on the way to a decision stay with their application. */
const BEFORE_DECISION = ['receipt', 'correction_request'];

/** No notice is stored. Each is written from the log as it stood at its event. */
@Injectable()
export class Notices {
  constructor(
    private readonly aggregates: Aggregates,
    private readonly log: EventLog,
    private readonly files: Files,
    private readonly numbers: FileNumbers,
  ) {}

  /** Oldest first. A licence's include those of its station's other files, and an application's those of its fee. */
  async list(kind: AnyKind, id: string, caller: Caller): Promise<NoticeList> {
    await this.aggregates.get(kind, id, caller);
    const found = [...(await this.written(kind, id)), ...(await this.included(kind, id))];
    return { items: found.sort((a, b) => a.position - b.position).map(({ notice }) => summaryOf(notice)) };
  }

  /** Any that `list` gives. */
  async read(kind: AnyKind, id: string, noticeId: string, caller: Caller): Promise<Notice> {
    await this.aggregates.get(kind, id, caller);
    const isNamed = ({ notice }: Written): boolean => notice.id === noticeId;
    const found = (await this.written(kind, id)).find(isNamed) ?? (await this.included(kind, id)).find(isNamed);
    if (!found) throw notFound('notice', noticeId);
    return found.notice;
  }

  private async included(kind: AnyKind, id: string): Promise<Written[]> {
    const found: Written[] = [];
    for (const other of SERIES.get(kind)!.includes) {
      for (const file of await this.files.matching(other as FileKind<NoticedFile>, { stationId: id })) {
        if (kind === APPLICATION && (file as Charge).grounds.kind !== 'application') continue;
        const theirs = await this.written(other, file.id);
        found.push(...theirs.filter(({ notice }) => !BEFORE_DECISION.includes(notice.kind)));
      }
    }
    return found;
  }

  private async written(kind: AnyKind, id: string): Promise<Written[]> {
    const { mark, letters } = SERIES.get(kind)!;
    const history = await this.log.readStream(streamOf(kind, id));
    const fileNumber = await this.numbers.ofFile(kind, id);
    const caseIds = kind === LICENCE ? (await this.files.matching(CASE, { stationId: id })).map((each) => each.id) : [];
    const file = { collection: `${kind.name}s`, id };
    const found = [];
    let after: NoticedFile | undefined;
    for (const event of history) {
      const before = after!;
      after = kind.evolve(before, event) as NoticedFile;
      const write = letters[event.type];
      if (!write) continue;
      const on = dayOf(event.metadata.occurredAt);
      const licence =
        kind === LICENCE ? (after as Licence) : await this.stateAt<Licence>(LICENCE, kind.stationOf(after), event);
      const letter = write(event.data as never, { before, after, on, licence, caseIds });
      if (!letter) continue;

      const subject = await this.subjectAt(kind, after, licence, event);
      const filing =
        kind === APPLICATION ? !(after as Application).byOrder && id : !subject.licenceNumber && kind.stationOf(after);
      // Until it has a licence number, a station goes by its application's.
      const receiptNumber = filing ? await this.numbers.find(APPLICATION, filing) : undefined;
      const { name, address } = letter.addressee ?? subject.party;
      const notice: Notice = {
        date: on,
        ...letter,
        authority: letter.authority ?? authorityAt(subject.site),
        id: event.id,
        // By the event's place in its file, so that a new kind of notice moves no other's number.
        number: `${mark}第${fileNumber}号の${event.revision}`,
        addressee: { name, address },
        subject: subjectItems({ ...subject, receiptNumber }),
        siteName: subject.site.name,
        adverse: letter.adverse ?? false,
        remedy: letter.remedy ?? (letter.adverse ? [APPEAL_NOTICE, ONLY_THE_RULING] : []),
        href: `/v1/${file.collection}/${encodeURIComponent(id)}/notices/${event.id}`,
        file,
      };
      found.push({ notice, position: event.position });
    }
    return found;
  }

  private async subjectAt(
    kind: AnyKind,
    file: NoticedFile,
    licence: Licence | undefined,
    event: Event,
  ): Promise<Subject> {
    if (kind === APPLICATION) return subjectOf(file as Application, licence);
    if (licence) return subjectOf(licence, licence);
    const stationId = kind.stationOf(file);
    const application = await this.stateAt<Application>(APPLICATION, stationId, event);
    if (application) return subjectOf(application);
    const band = new Band();
    let station: Station | undefined;
    for (const earlier of await this.streamBefore<BandEvent>(BAND_LEDGER, event)) {
      band.apply(earlier);
      // One that has been retired since the case opened is addressed as it last stood.
      station = band.incumbents.get(stationId)?.station ?? station;
    }
    return subjectOnPaper(station!);
  }

  private async stateAt<State>(kind: AnyKind, id: string, event: Event): Promise<State | undefined> {
    const history = await this.streamBefore(streamOf(kind, id), event);
    return history.reduce<State | undefined>((state, earlier) => kind.evolve(state, earlier) as State, undefined);
  }

  private async streamBefore<Each extends DomainEvent>(
    streamId: string,
    { position }: Event,
  ): Promise<Recorded<Each>[]> {
    return (await this.log.readStream<Each>(streamId)).filter((earlier) => earlier.position < position);
  }
}
