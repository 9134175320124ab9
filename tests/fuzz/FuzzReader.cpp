#include "core/formats/project/ProjectFile.h"
#include "core/solution/Solution.h"
#include "core/solve/Solver.h"

using namespace pathsmith;

namespace {

/// Whatever a reader accepts must survive being saved and opened, and being searched.
void useProject(const Project &project, Progress &progress)
{
    const QByteArray saved = projectBytes(project);
    if (projectBytes(readProject({{}, saved, progress}).project) != saved)
        qFatal("The project changes when it is saved and opened.");
    const Shape &shape = *project.map.shape;
    const std::vector<Place> ends = {shape.placeOf(0), shape.placeOf(shape.cellCount() - 1)};
    if (shape.cellOf(ends[0]) != noCell && shape.cellOf(ends[1]) != noCell) {
        solve({project.map, project.settings, {ends, true, true, true}}, progress);
        if (shape.supports(Setting::Travel))
            solve({project.map,
                   {.movement = {.diagonal = {}, .travel = Travel::AnyAngle}, .search = {}},
                   {ends, true, true, true}},
                  progress);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data, std::size_t size)
{
    const Format &format = *std::ranges::find_if(
        formats(), [](const Format &each) { return each.extensions.contains(EXTENSION); });
    Progress progress;
    Import import;
    try {
        // The input stands among the fixtures, where the files that it may refer to are.
        import = importAs(
            format, {FIXTURES "/input." EXTENSION,
                     QByteArray(reinterpret_cast<const char *>(data), qsizetype(size)), progress});
    } catch (const Error &) {
        return 0;
    }
    if (import.project.map.cells.size() < 10'000)
        useProject(import.project, progress);
    return 0;
}
