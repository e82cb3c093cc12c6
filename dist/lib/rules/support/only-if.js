/**
 * The rules, passed over together on a document that fails `mayApply`. One test is quicker than many
 * calls that each find nothing. It only saves time: each rule must be right without it.
 */
export const onlyIf = (mayApply, rules) => rules.map((rule) => ({ ...rule, mayApply }));
