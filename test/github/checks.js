const describe = (run) => ({ ...run, output: { annotations_count: run.annotations.length } });

const isValid = ({
  path,
  start_line,
  end_line,
  start_column,
  annotation_level,
  message,
  title = '',
}) =>
  path &&
  message &&
  start_line >= 1 &&
  title.length <= 255 &&
  ['notice', 'warning', 'failure'].includes(annotation_level) &&
  (start_line === end_line || !start_column);

/** Annotations are appended, 50 at most in one request. */
function append(run, { title, summary, annotations = [] }) {
  if (!title || !summary || annotations.length > 50 || !annotations.every(isValid)) {
    return { status: 422, json: { message: 'Validation Failed' } };
  }
  run.annotations.push(...annotations);
  return { json: describe(run) };
}

export const checkRoutes = [
  {
    pattern: /^POST \/check-runs$/,
    needs: 'checks: write',
    serve({ checkRuns }, request) {
      const { output, ...fields } = request.json();
      checkRuns.push({ id: checkRuns.length + 1, ...fields, annotations: [] });
      return { status: 201, ...append(checkRuns.at(-1), output) };
    },
  },
  {
    pattern: /^PATCH \/check-runs\/(\d+)$/,
    needs: 'checks: write',
    serve: ({ checkRuns }, request, id) => append(checkRuns[id - 1], request.json().output),
  },
  {
    pattern: /^GET \/check-runs\/(\d+)$/,
    needs: 'checks: read',
    serve: ({ checkRuns }, _, id) => ({ json: describe(checkRuns[id - 1]) }),
  },
  {
    pattern: /^GET \/commits\/(\w+)\/check-runs$/,
    needs: 'checks: read',
    serve: ({ checkRuns }, _, sha) => ({
      json: { check_runs: checkRuns.filter((run) => run.head_sha === sha).map(describe) },
    }),
  },
];
