const PHONE = /^\+?[\d\s().\-*#]+$/;
const IPV4 = /^\d{1,3}(\.\d{1,3}){3}(#|$)/;

/** A typed or pasted address as the device should get it. Only a phone number loses its layout. */
export function toDialable(typed: string): string {
  const text = typed
    // Reads full-width digits and signs, and odd spaces, as the plain ones.
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Cc}\p{DI}]/gu, '')
    .trim()
    .replace(/^tel:(\/\/)?\s*/i, '');
  const dashed = text.replace(/[\p{Pd}\u2212]/gu, '-').replace(/^\(\+/, '+');
  if (!PHONE.test(dashed) || IPV4.test(dashed)) return text;
  // After a country code, "(0)" is the trunk prefix that is not dialled.
  const digits = dashed.replace(/^(\+\d+)[\s)-]*\(0\)/, '$1').replace(/[\s()-]/g, '');
  // Dots group a number like 555.010.0199, but in 12345.678 they are part of a meeting's id.
  return /^(\+[\d.]+|(\d\.)?\d{3}\.\d{3}\.\d{4}|0\d(\.\d\d){4})$/.test(digits)
    ? digits.replace(/\./g, '')
    : digits;
}
