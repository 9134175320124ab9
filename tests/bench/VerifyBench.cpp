#include "core/explain/CellTrace.h"
#include "core/solve/Solver.h"
#include "core/verify/Verdict.h"
#include "tests/bench/Benchmarks.h"

namespace pathsmith {

bool benchVerify()
{
    const Project project = coveringProject("square", 1100);
    Problem problem = Problem::ofRoute(project, project.settings, project.routes[0], {});
    Progress progress;
    const double search = bestMillisecondsOf(3, [&] { solve(problem, progress); });
    problem.query.recorded = true;
    const Solution solution = solve(problem, progress);
    QByteArray text;
    for (Step step = 1; step <= solution.stepCount(); ++step)
        text += '(' + project.map.shape->cellName(solution.trace->cells()->cellAt(step)).toUtf8()
                + ")\n";

    const AnswerHints hints = {AnswerKind::Explored};
    const double parsing =
        bestMillisecondsOf(3, [&] { readAnswer(text, project.map, {}, hints.kind, progress); });
    bool isRight = false;
    const double judging = bestMillisecondsOf(
        3, [&] { isRight = verifyAnswer(problem, text, hints, progress).isRight(); });
    printHeading({"Explored cells", "The search, ms", "Parsing, ms",
                  "Judging without the parsing, in searches"});
    printRow({countText(solution.stepCount()), figure(search), figure(parsing),
              figure((judging - parsing) / search)});
    return isRight;
}

} // namespace pathsmith
