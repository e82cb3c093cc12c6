import { page } from './paging.js';

let lastId = 0;

export function addIssueComment(github, fields) {
  github.issueComments.push({ id: ++lastId, issue: 7, user: { login: github.login }, ...fields });
  return github.issueComments.at(-1);
}

const refusal = (body) =>
  (!body || body.length > 65_536) && {
    status: 422,
    json: { message: 'Body is missing or too long' },
  };

const byId = ({ issueComments }, id) => issueComments.find((comment) => comment.id === Number(id));

/** With write access a token may edit and delete anyone's comment. */
export const issueCommentRoutes = [
  {
    pattern: /^GET \/issues\/(\d+)\/comments$/,
    needs: 'pull-requests: read',
    serve: ({ issueComments }, request, number) =>
      page(
        issueComments.filter(({ issue }) => issue === Number(number)),
        request,
      ),
  },
  {
    pattern: /^POST \/issues\/(\d+)\/comments$/,
    needs: 'pull-requests: write',
    serve(github, request, number) {
      const { body } = request.json();
      return (
        refusal(body) || {
          status: 201,
          json: addIssueComment(github, { body, issue: Number(number) }),
        }
      );
    },
  },
  {
    pattern: /^PATCH \/issues\/comments\/(\d+)$/,
    needs: 'pull-requests: write',
    serve(github, request, id) {
      const { body } = request.json();
      const comment = byId(github, id);
      return comment && (refusal(body) || { json: Object.assign(comment, { body }) });
    },
  },
  {
    pattern: /^DELETE \/issues\/comments\/(\d+)$/,
    needs: 'pull-requests: write',
    serve(github, _, id) {
      const comment = byId(github, id);
      github.issueComments = github.issueComments.filter((each) => each !== comment);
      return comment && { status: 204 };
    },
  },
];
