export const ALL_KINDS = ['lesson', 'question', 'glossary', 'manifest'];
export const MARKDOWN_KINDS = ['lesson', 'question', 'glossary'];
export const QUESTION_KINDS = ['lesson', 'question'];
export const YAML_KINDS = ['lesson', 'manifest'];
