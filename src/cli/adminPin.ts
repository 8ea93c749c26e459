/** `ROOMDECK_ADMIN_PIN`, without the space or line ending that a file of variables may add. */
export function givenAdminPin(): string | undefined {
  return process.env.ROOMDECK_ADMIN_PIN?.trim() || undefined;
}
