import { APPENDED_CHANNEL } from './postgres-schema.js';

const COLUMNS = 'position, stream_id, revision, id, type, data, metadata';

/**
 * Whether the log holds the events whose positions and ids are $1 and $2. It is part of each statement below, so that
 * no failover can come between the check and the work. Their rows begin with it.
 */
const KNOWN = `
  SELECT count(*) = cardinality($1::bigint[]) AS is_intact
  FROM xband_events WHERE position = ANY ($1::bigint[]) AND id = ANY ($2::uuid[])`;

/** Where `select` finds nothing, the one row has nulls after `is_intact`. */
const read = (select: string, order = ''): string =>
  `SELECT * FROM (${KNOWN}) AS known LEFT JOIN (${select}) AS found ON true ${order}`;

/** Inserts nothing unless every stream ends just before its first new event. */
export const INSERT_EVENTS = `
  WITH known AS (${KNOWN}), incoming AS (
    SELECT * FROM unnest($3::text[], $4::integer[], $5::uuid[], $6::text[], $7::text[], $8::text[])
      WITH ORDINALITY AS incoming (stream_id, revision, id, type, data, metadata, place)
  ), inserted AS (
    INSERT INTO xband_events (${COLUMNS}, bytes)
    SELECT (SELECT coalesce(max(position), 0) FROM xband_events) + place,
           stream_id, revision, id, type, data::json, metadata::json, octet_length(data)
    FROM incoming
    WHERE (SELECT is_intact FROM known) AND NOT EXISTS (
      SELECT FROM incoming GROUP BY stream_id
      HAVING min(revision) - 1 <>
        (SELECT coalesce(max(revision), 0) FROM xband_events WHERE stream_id = incoming.stream_id)
    )
    RETURNING position
  )
  SELECT (SELECT is_intact FROM known), max(position), pg_notify('${APPENDED_CHANNEL}', $9) FROM inserted`;

export const READ_ALL = read(
  `SELECT ${COLUMNS} FROM (
    SELECT *, sum(bytes) OVER (ORDER BY position ROWS UNBOUNDED PRECEDING) - bytes AS bytes_before
    FROM xband_events WHERE position > $3 ORDER BY position LIMIT $4
  ) AS page WHERE bytes_before < $5`,
  'ORDER BY position',
);

// A row slipped in before the log's start is out of sight of `verify`, so it must have no effect either.
export const READ_STREAM = read(
  `SELECT ${COLUMNS} FROM xband_events
   WHERE stream_id = $3 AND revision > $4::bigint AND position > 0 ORDER BY revision LIMIT $5`,
  'ORDER BY revision',
);

const LANDMARKS = 'SELECT position, stream_id, revision, id FROM xband_events';
export const READ_HEAD = read(`${LANDMARKS} ORDER BY position DESC LIMIT 1`);
export const READ_LANDMARK = read(`${LANDMARKS} WHERE position = $3`);

export const READ_SLOT = read('SELECT version, value FROM xband_slots WHERE name = $3');

const writeSlot = (write: string): string => `
  WITH known AS (${KNOWN}), written AS (${write} RETURNING version)
  SELECT is_intact, (SELECT version FROM written) FROM known`;

export const CREATE_SLOT = writeSlot(`
  INSERT INTO xband_slots (name, version, value)
  SELECT $3::text, $4::bigint, $5::json FROM known WHERE is_intact ON CONFLICT DO NOTHING`);

export const UPDATE_SLOT = writeSlot(`
  UPDATE xband_slots SET version = $4, value = $5 FROM known
  WHERE is_intact AND name = $3 AND version = $4::bigint - 1`);

/** In steps of this many positions, so that none runs into the timeout. `->>` would fail on metadata that holds a NUL. */
export const VERSIONS_STEP = 20_000;
export const EVENT_VERSIONS = `
  SELECT DISTINCT type, coalesce(substring(metadata::text FROM '"schemaVersion"\\s*:\\s*(\\d{1,9})')::integer, 1)
  FROM xband_events WHERE position > $1 AND position <= $1 + ${VERSIONS_STEP}`;
