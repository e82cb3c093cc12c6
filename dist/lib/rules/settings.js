export const LEVELS = ['error', 'warning', 'off'];
const LISTS = {
    'metadata-keys': 'metadataKeys',
    'manifest-keys': 'manifestKeys',
    types: 'types',
    categories: 'categories',
    levels: 'levels',
    aspects: 'aspects',
    'link-natures': 'linkNatures',
    languages: 'languages',
    formats: 'formats',
    settings: 'settings',
};
export const KNOWN_LISTS = LISTS;
