import type { Outgoing } from '../broker.js';
import type { TopicName } from '../topics.js';

/** CloudEvents 1.0 in structured JSON. */
export interface CloudEvent {
  specversion: '1.0';
  /** The same whenever the message is sent again. */
  id: string;
  source: string;
  /** Ends in the version of `data`. Fields may be added within a version. */
  type: string;
  /** What the record's key is. */
  subject?: string;
  /** @format date-time */
  time?: string;
  /** That of the request or command that set it off. */
  correlationid?: string;
  /** On the register topic: counts one station's records from 1, padded to ten digits so that it sorts as text. */
  sequence?: string;
  datacontenttype: 'application/json';
  data: unknown;
}

export const CONTENT_TYPE = 'application/cloudevents+json';

export const typeOf = (name: string): string => `xband-licensing.${name}.v1`;

type Attributes = Pick<CloudEvent, 'id' | 'subject' | 'time' | 'correlationid' | 'sequence'>;

export function cloudEventRecord(topic: TopicName, name: string, attributes: Attributes, data: object): Outgoing {
  const event: CloudEvent = {
    specversion: '1.0',
    type: typeOf(name),
    source: 'urn:xband-licensing:service',
    ...attributes,
    datacontenttype: 'application/json',
    data,
  };
  const headers = { 'content-type': CONTENT_TYPE };
  return { topic, key: attributes.subject ?? null, value: JSON.stringify(event), headers };
}
