import { X509Certificate } from 'node:crypto';
import { generate } from 'selfsigned';

export interface Certificate {
  key: string;
  cert: string;
  fingerprint: string;
}

/** An elliptic-curve key takes milliseconds to make, where RSA can take a second. */
export async function makeCertificate(): Promise<Certificate> {
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  return { key, cert, fingerprint: new X509Certificate(cert).fingerprint256 };
}
