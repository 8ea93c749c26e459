import type { Language } from '../../room/options.ts';
import { reasonOf } from '../link/failure.ts';
import type { Catalogue, Translation } from './catalogue.ts';
import { presenter } from './en/presenter.ts';

const TRANSLATIONS = import.meta.glob<Translation>('./*/index.ts');

class Speech {
  /** Undefined for English, which is built in. */
  translation = $state.raw<Translation>();
  /** For Intl: the tablet's own variant of the language, if it has one. */
  locale = $state('en');
  private wanted = '';

  /** Rejects if the language cannot be loaded, and stays with the one in use. */
  async use(choice: Language | 'auto'): Promise<void> {
    const stemOf = (tag: string): string => tag.slice(0, 2);
    const loaderOf = (language: string): (() => Promise<Translation>) | undefined =>
      TRANSLATIONS[`./${language}/index.ts`];
    const preferred = navigator.languages.filter((tag) => /^[a-z]{2}(-[A-Z]{2})?$/.test(tag));
    const language =
      choice === 'auto'
        ? (preferred.map(stemOf).find((stem) => stem === 'en' || loaderOf(stem)) ?? 'en')
        : choice;
    this.wanted = language;
    const loading = loaderOf(language)?.();
    const translation = loading && (await loading);
    if (this.wanted !== language) return;
    this.translation = translation;
    this.locale = preferred.find((tag) => stemOf(tag) === language) ?? language;
    document.documentElement.lang = language;
  }
}

export const speech = new Speech();

/** A catalogue that follows the language in use. */
export function following<Texts extends object>(current: () => Texts): Texts {
  return new Proxy({} as Texts, { get: (_, name) => current()[name as keyof Texts] });
}

export const t: Catalogue = following(() => speech.translation?.presenter ?? presenter);

/** Why a request failed, in a sentence. Undefined if it did not. */
export function explain(error: unknown): string | undefined {
  return error === undefined ? undefined : t.reasons[reasonOf(error)];
}
