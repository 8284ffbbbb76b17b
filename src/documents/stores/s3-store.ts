import { createReadStream } from 'node:fs';
import { DeleteObjectCommand, GetObjectCommand, NoSuchKey, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import pRetry from 'p-retry';
import { DocumentStore, keyOf, type Address, type Bytes } from './document-store.js';

export interface Bucket {
  name: string;
  /** Empty, or ending in a slash. */
  prefix: string;
  region: string;
  /** Left out for Amazon's own. */
  endpoint?: string;
  credentials: { accessKeyId: string; secretAccessKey: string; sessionToken?: string };
}

const ignore = (): void => undefined;

export class S3Store extends DocumentStore {
  readonly place: string;
  private readonly client: S3Client;

  constructor(private readonly bucket: Bucket) {
    super();
    const { name, prefix, region, endpoint, credentials } = bucket;
    this.place = `s3://${name}/${prefix}`;
    this.client = new S3Client({
      region,
      endpoint,
      credentials: { ...credentials },
      // It would write plain text among the service's JSON lines, and the caller logs every failure.
      logger: { debug: ignore, info: ignore, warn: ignore, error: ignore },
      forcePathStyle: endpoint !== undefined,
      // The settings say where documents go. No file in the home folder may send them elsewhere.
      defaultsMode: 'standard',
      ignoreConfiguredEndpointUrls: true,
      // Many compatible stores lack the SDK's trailing checksums, and the hash is known beforehand anyway.
      requestChecksumCalculation: 'WHEN_REQUIRED',
      responseChecksumValidation: 'WHEN_REQUIRED',
      // A download holds its socket for as long as its reader takes, so a cap would let slow readers stop uploads.
      requestHandler: {
        connectionTimeout: 3000,
        socketTimeout: 60_000,
        httpAgent: { maxSockets: Infinity },
        httpsAgent: { maxSockets: Infinity },
      },
    });
  }

  /** The SDK cannot send a stream twice, and a busy store refuses a request now and then. */
  put(address: Address, file: string): Promise<void> {
    return pRetry(() => this.putOnce(address, file), { retries: 2, minTimeout: 200, maxRetryTime: 30_000 });
  }

  async read(address: Address): Promise<Bytes | undefined> {
    try {
      return (await this.client.send(new GetObjectCommand(this.objectOf(address)))).Body as Bytes;
    } catch (error) {
      if (!(error instanceof NoSuchKey)) throw error;
    }
  }

  async remove(address: Address): Promise<void> {
    // Other sagas wait behind this one.
    const abortSignal = AbortSignal.timeout(5000);
    await this.client.send(new DeleteObjectCommand(this.objectOf(address)), { abortSignal });
  }

  override close(): void {
    this.client.destroy();
  }

  private async putOnce(address: Address, file: string): Promise<void> {
    const body = createReadStream(file);
    const checksum = Buffer.from(address.sha256, 'hex').toString('base64');
    try {
      await this.client.send(
        new PutObjectCommand({
          ...this.objectOf(address),
          Body: body,
          ContentLength: address.bytes,
          ChecksumSHA256: checksum,
        }),
      );
    } finally {
      body.destroy();
    }
  }

  private objectOf(address: Address): { Bucket: string; Key: string } {
    return { Bucket: this.bucket.name, Key: this.bucket.prefix + keyOf(address) };
  }
}
