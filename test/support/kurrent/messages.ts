import { createRequire } from 'node:module';
import type { LogRecord, Proposed } from './log.js';

/** The wire format is the official client's own generated code. */
export const protocol = (name: string) =>
  createRequire(import.meta.url)(`@kurrent/kurrentdb-client/generated/kurrentdb/protocols/v1/${name}_pb.js`);

const { AppendResp, ReadResp } = protocol('streams');
const { Empty, StreamIdentifier, UUID } = protocol('shared');
const { ClusterInfo, EndPoint, MemberInfo } = protocol('gossip');
const { SupportedMethod, SupportedMethods } = protocol('serverfeatures');

export const nameIn = (options) => Buffer.from(options.getStreamIdentifier().getStreamName_asU8()).toString();
const identifier = (stream: string) => new StreamIdentifier().setStreamName(Buffer.from(stream));

export const proposed = (message): Proposed => ({
  id: message.getId().getString(),
  type: message.getMetadataMap().get('type'),
  contentType: message.getMetadataMap().get('content-type'),
  data: message.getData_asU8(),
  metadata: message.getCustomMetadata_asU8(),
});

export function appended({ revision, position }: LogRecord, withPosition: boolean) {
  const success = new AppendResp.Success().setCurrentRevision(`${revision}`);
  const at = new AppendResp.Position().setCommitPosition(`${position}`).setPreparePosition(`${position}`);
  return new AppendResp().setSuccess(withPosition ? success.setPosition(at) : success.setNoPosition(new Empty()));
}

export function wrongRevision(current: number) {
  const wrong = new AppendResp.WrongExpectedVersion();
  return new AppendResp().setWrongExpectedVersion(
    current < 0 ? wrong.setCurrentNoStream(new Empty()) : wrong.setCurrentRevision(`${current}`),
  );
}

export function eventRead(record: LogRecord) {
  const event = new ReadResp.ReadEvent.RecordedEvent()
    .setId(new UUID().setString(record.id))
    .setStreamIdentifier(identifier(record.stream))
    .setStreamRevision(`${record.revision}`)
    .setCommitPosition(`${record.position}`)
    .setPreparePosition(`${record.position}`)
    .setData(record.data)
    .setCustomMetadata(record.metadata);
  event
    .getMetadataMap()
    .set('type', record.type)
    .set('content-type', record.contentType)
    .set('created', `${Date.now()}0000`);
  return new ReadResp().setEvent(new ReadResp.ReadEvent().setEvent(event).setCommitPosition(`${record.position}`));
}

export const streamNotFound = (stream: string) =>
  new ReadResp().setStreamNotFound(new ReadResp.StreamNotFound().setStreamIdentifier(identifier(stream)));

export const confirmation = () =>
  new ReadResp().setConfirmation(new ReadResp.SubscriptionConfirmation().setSubscriptionId('1'));

export const features = (methods: string[]) =>
  new SupportedMethods()
    .setEventStoreServerVersion('24.10.0')
    .setMethodsList(
      methods.map((name) =>
        new SupportedMethod().setServiceName('event_store.client.streams.streams').setMethodName(name),
      ),
    );

export const clusterOfOne = (port: number) =>
  new ClusterInfo().setMembersList([
    new MemberInfo()
      .setInstanceId(new UUID().setString('00000000-0000-4000-8000-000000000001'))
      .setState(MemberInfo.VNodeState.LEADER)
      .setIsAlive(true)
      .setHttpEndPoint(new EndPoint().setAddress('127.0.0.1').setPort(port)),
  ]);
