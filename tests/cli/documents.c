/* The manual is true: its examples run, and it names every command and option. */
#include "cli/program.h"
#include "text.h"

#include <glob.h>

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *next_line(const char *text) {
    const char *end = strchr(text, '\n');
    return end ? end + 1 : text + strlen(text);
}

/* A line "..." stands for any number of lines. */
static bool matches(const char *output, const char *shown) {
    for (; *shown; shown = next_line(shown), output = next_line(output)) {
        if (starts_with(shown, "...\n")) {
            while (*output && !matches(output, next_line(shown)))
                output = next_line(output);
            return *output || !*next_line(shown);
        }
        if (strncmp(output, shown, (size_t)(next_line(shown) - shown)) != 0)
            return false;
    }
    return !*output;
}

/* Runs the command at `line` if it is one of ours, and returns the end of its shown output. */
static const char *check_example(size_t *count, const char *line, const char *page) {
    const char *output = next_line(line), *end;
    while (*output && output[-2] == '\\')
        output = next_line(output);
    for (end = output; *end && !starts_with(end, "$ ") && !starts_with(end, "```");)
        end = next_line(end);
    DPL_LOCAL(dpl_text, script);
    DPL_LOCAL(dpl_text, shown);
    dpl_text_format(script, "exec 2>&1; %.*s", (int)(output - line - 2), line + 2);
    dpl_text_append_bytes(shown, output, (size_t)(end - output));
    if (!starts_with(line, "$ dipol") && !starts_with(line, "$ build/dipol") &&
        !starts_with(line, "$ cat examples/") && !strstr(script->chars, "| dipol") &&
        !strstr(script->chars, "| build/dipol"))
        return end;
    DPL_OWNED(outcome) result = shell(script->chars);
    bool passed = matches(result->out, shown->chars) &&
                  (result->status == 0 || strstr(shown->chars, "dipol: "));
    dpl_text_format(script, "gives status %d and\n%s", result->status, result->out);
    CU_assertImplementation(passed, 0, script->chars, page, "", CU_FALSE);
    ++*count;
    return end;
}

static size_t check_page(const char *page) {
    DPL_SCRATCH char *text = read_text_file(page);
    size_t count = 0;
    bool inside = false;
    for (const char *line = text; line && *line;) {
        if (starts_with(line, "```"))
            inside = starts_with(line, "```console");
        line =
            inside && starts_with(line, "$ ") ? check_example(&count, line, page) : next_line(line);
    }
    return count;
}

TEST(shown_output_is_compared_line_by_line) {
    CU_ASSERT(matches("a\nb\nc\n", "a\nb\nc\n"));
    CU_ASSERT(matches("a\nb\nc\n", "a\n...\nc\n"));
    CU_ASSERT(matches("a\nb\nc\n", "a\n...\n"));
    CU_ASSERT_FALSE(matches("a\nb\nc\n", "a\nb\n"));
    CU_ASSERT_FALSE(matches("a\nb\n", "a\nb\nc\n"));
    CU_ASSERT_FALSE(matches("a\nb\nc\n", "a\n...\nb\n"));
}

TEST(the_examples_of_the_readme_and_the_manual_run) {
    glob_t pages;
    size_t count = check_page("README.md");
    REQUIRE(glob("docs/*.md", 0, NULL, &pages) == 0);
    (void)glob("docs/*/*.md", GLOB_APPEND, NULL, &pages);
    for (size_t i = 0; i < pages.gl_pathc; i++)
        count += check_page(pages.gl_pathv[i]);
    globfree(&pages);
    CU_ASSERT(count > 0);
}

#define EACH_COMMAND                                                                               \
    "commands=$(dipol --help | sed -n '/^Commands/,/^$/s/^  \\([a-z][a-z-]*\\) .*/\\1/p')\n"       \
    "echo $commands | grep -q '^solve groebner' || echo no commands\n"                             \
    "for command in $commands; do\n"

TEST(the_example_in_each_help_runs) {
    ASSERT_OUTPUT(EACH_COMMAND
                  "  example=$(dipol $command --help | sed -n '/^Example:/{n;p;}')\n"
                  "  [ -n \"$example\" ] && eval \"$example\" >/dev/null || echo $command fails\n"
                  "done",
                  "");
}

/* They have no others either. */
TEST(the_manual_and_the_man_page_have_every_option) {
    ASSERT_OUTPUT(
        "sed 's/\\\\-/-/g' docs/dipol.1 >man\n" EACH_COMMAND
        "  grep -q \"\\`$command\\`\" docs/commands.md || echo commands.md lacks $command\n"
        "  grep -q \"\\`$command\\`\" docs/json.md || echo json.md lacks $command\n"
        "  grep -q \"^\\.SS.* $command\" man || echo dipol.1 lacks $command\n"
        "  dipol $command --help | sed -n 's/^  \\(-., \\)*\\(--[a-z0-9-]*\\).*/\\2/p' >>options\n"
        "done\n"
        "sort -u options -o options && grep -q -e --digits options || echo no options\n"
        "for page in docs/commands.md man; do\n"
        "  grep -o -e '--[a-z][a-z0-9-]*' $page | sort -u | comm -3 options - | sed \"s|$| "
        "$page|\"\n"
        "done",
        "");
}

TEST(completion_offers_commands_options_and_choices) {
#define COMPLETE(words, index)                                                                     \
    "bash -c '. \"$PROJECT/cli/completion.bash\"; COMP_WORDS=(" words "); COMP_CWORD=" #index      \
    "; _dipol; echo ${COMPREPLY[*]}'"
    ASSERT_OUTPUT(COMPLETE("dipol gro", 1), "groebner\n");
    ASSERT_OUTPUT(COMPLETE("dipol solve --dig", 2), "--digits\n");
    ASSERT_OUTPUT(COMPLETE("dipol groebner --order gr", 3), "grevlex grlex\n");
    ASSERT_OUTPUT(COMPLETE("dipol groebner --order = l", 4), "lex\n");
    ASSERT_OUTPUT(COMPLETE("dipol roots --method \"\"", 3), "auto sturm descartes\n");
}
