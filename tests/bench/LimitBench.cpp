#include "tests/bench/Benchmarks.h"
#include "tests/support/Oversize.h"
#include "tests/support/Program.h"

#include <QFileInfo>

namespace pathsmith {

void benchLimits()
{
    std::vector<std::pair<double, QString>> times;
    forEachOversizeFile([&](const QString &path, const QString & /*refusal*/) {
        const QFileInfo file(path);
        times.emplace_back(
            millisecondsOf([&] { program({"solve", path}, Hardship::LittleMemory); }),
            QStringLiteral("%1, %2 MB").arg(file.fileName(), figure(double(file.size()) / 1e6)));
    });
    std::ranges::sort(times, std::greater());
    printHeading({QStringLiteral("Slowest of %1 refusals").arg(times.size()), "Seconds"});
    for (const auto &[milliseconds, file] : std::span(times).first(3))
        printRow({file, figure(milliseconds / 1000)});
}

} // namespace pathsmith
