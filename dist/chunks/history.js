// src/history/history.ts
function stepOf({ sha, parents }) {
	return {
		before: parents[0],
		after: sha
	};
}
export { stepOf as t };
