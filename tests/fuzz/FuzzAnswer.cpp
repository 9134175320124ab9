#include "core/map/SquareGrid.h"
#include "core/verify/Verdict.h"

using namespace pathsmith;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    Problem problem = {Map::blank(std::make_shared<const SquareGrid>(QSize(5, 3))), {}, {}};
    problem.map.cells[2] = problem.map.cells[7] = standard::wall;
    if (size % 4 != 0)
        problem.query.stops = {{0, 0}, {4, 0}};
    Progress progress;
    try {
        const QByteArray text(reinterpret_cast<const char *>(data), qsizetype(size));
        if (verifyAnswer(problem, text, {}, progress).finding().isEmpty())
            qFatal("A verdict says nothing.");
    } catch (const Error &) {
        return 0;
    }
    return 0;
}
