// SPDX-License-Identifier: GPL-2.0
/* Asking the questions, and choosing a cure for each "no". */

#include <endian.h>
#include <stdlib.h>
#include <string.h>

#include "../ask.h"
#include "../help.h"
#include "../util.h"
#include "test.h"

#define INTERVIEW_FRAME_MS	2000
/* A refresh takes a moment itself. */
#define INTERVIEW_WATCH_EXTRA_S	2

enum answer interview_ask(const struct subject *subject, const struct pattern *pattern,
			  const char *text)
{
	unsigned int tries, frame = 0;

	if (ask_has_ended())
		return ANSWER_NONE;

	pattern_show(subject, pattern, frame);
	fputc('\n', stderr);
	help_print_wrapped(stderr, 0, text);
	for (tries = 0; tries < ASK_TRIES; tries++) {
		const char *answer;

		fputs("Type y or n, or only Enter if you cannot tell: ", stderr);
		while (pattern->alternates && !ask_wait(INTERVIEW_FRAME_MS))
			pattern_show(subject, pattern, ++frame % 2);

		answer = ask_line();
		if (!strcmp(answer, "y") || !strcmp(answer, "yes"))
			return ANSWER_YES;
		if (!strcmp(answer, "n") || !strcmp(answer, "no"))
			return ANSWER_NO;
		if (!*answer)
			break;
	}
	return ANSWER_NONE;
}

/* An answer says little about an assumption if its cure is in force, so the report tells. */
static void interview_choose_cure(const struct subject *subject, struct finding *finding)
{
	const struct question *question = finding->question;
	int name = strcspn(question->cure, "=");
	unsigned int present = 0;
	size_t length = 0;
	uint32_t *cell;

	cell = question->property ? (void *)subject_property(subject, question->property, &length) :
				    NULL;
	if (cell && length == sizeof(*cell)) {
		present = be32toh(*cell);
		finding->note = format("with %.*s=%u set", name, question->cure, present);
	} else if (cell) {
		finding->note = format("with %s set", question->cure);
	}
	free(cell);
	if (finding->answer != ANSWER_NO)
		return;

	if (present < question->most && 2 * present > strtoul(question->cure + name + 1, NULL, 10))
		finding->cures[0] = format("%.*s=%u", name, question->cure,
					   2 * present < question->most ? 2 * present :
									  question->most);
	else if (!finding->note || present < question->most)
		finding->cures[0] = question->cure;
	else
		finding->advice = format("It is wrong %s; try without that.", finding->note);
}

static enum answer interview_settle(const struct subject *subject, const struct question *question,
				    enum answer anything_shows)
{
	enum answer answer;
	char *text;

	if (question->premise) {
		answer = interview_ask(subject, question->pattern, question->premise);
		if (answer != ANSWER_YES)
			return answer == ANSWER_NO ? ANSWER_INAPPLICABLE : answer;
	}
	if (!question->text)
		return anything_shows;
	if (!question->awaits_refresh)
		return interview_ask(subject, question->pattern, question->text);

	text = format("Watch for %u seconds. %s", subject->refresh_s + INTERVIEW_WATCH_EXTRA_S,
		      question->text);
	answer = interview_ask(subject, question->pattern, text);
	free(text);
	return answer;
}

/* @wiring is the finding on whether anything shows, or NULL if this is that question. */
static void interview_one(struct subject *subject, struct finding *finding,
			  const struct finding *wiring)
{
	const struct question *question = finding->question;

	if (question->needs & ~subject->traits) {
		finding->answer = ANSWER_NOT_ASKED;
		finding->note = format("it needs 'lcdctl set %s'", question->needed_setting);
	} else if (wiring && wiring->answer == ANSWER_NO && (question->text || question->ask)) {
		finding->answer = ANSWER_NOT_ASKED;
	} else if (question->ask) {
		question->ask(subject, finding);
	} else {
		finding->answer = interview_settle(subject, question,
						   wiring ? wiring->answer : ANSWER_NONE);
		if (finding->answer == ANSWER_NO)
			finding->advice = question->advice;
		if (question->cure)
			interview_choose_cure(subject, finding);
	}
}

/* @findings has room for each question, and for one with none, which ends it. */
void interview(struct subject *subject, struct finding *findings)
{
	const struct question *question;
	struct finding *finding = findings;

	for (question = questions; question < questions + question_count; question++) {
		if (question->models && !(question->models & subject->traits))
			continue;
		if (question->needs & ~subject->traits && !question->needed_setting)
			continue;

		finding->question = question;
		interview_one(subject, finding, finding == findings ? NULL : findings);
		finding++;
	}
}
