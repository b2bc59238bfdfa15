import { getPublicSettings } from "@/lib/public-settings";

export type Country = { code: string; name: string };

export function namedCountries(codes: string[]): Country[] {
  const { locale } = getPublicSettings();
  const names = new Intl.DisplayNames(locale, { type: "region" });
  return codes
    .map((code) => ({ code, name: names.of(code) ?? code }))
    .sort((a, b) => a.name.localeCompare(b.name, locale));
}
