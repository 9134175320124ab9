#pragma once

#include "core/base/Progress.h"
#include "core/level/Level.h"
#include "core/map/Project.h"

#include <QMultiHash>

namespace pathsmith {

/// The vertical axis of a mesh's file.
enum class UpAxis : std::uint8_t { Y, Z };

/// How to read a level or a mesh.
struct LevelRequest {
    QString name = {}; ///< Which one, where a file holds several; empty for the first.
    std::optional<int> cellSize = {};
    bool guessesCellSize = false; ///< Where none is given. Otherwise it is 1.
    bool isLinked = false;        ///< A layer of costs that Pathsmith wrote is left out.
    LevelPtr previous = {};       ///< An earlier reading, with which to share what is the same.
    /// How far apart a mesh's borders may lie and still be joined. Unset: what suits its size.
    std::optional<double> join = {};
    std::optional<UpAxis> up = {}; ///< Unset: Y, unless the ground plainly lies the other way.

    bool isWorld = false; ///< All of a file's levels, or a map and all that its doors lead to.
    std::optional<Borders> borders = {};
    QStringList doorProperties = {}; ///< Those to follow, beside any that are plainly doors.
    ShapePtr earlierShape = {};      ///< As a project last had it.
};

/// A file's contents, and what its reader needs to know besides.
struct InputFile {
    QString path; ///< Files that it refers to are looked for beside this.
    QByteArray bytes;
    Progress &progress;
    /// Tokens that the user has given a cost, so that they are terrain whatever else they may mean.
    QStringList pricedTokens = {};
    LevelRequest level = {};
};

/// What a reader made of a file.
struct Import {
    Project project;
    /// What could not be carried over, and what was assumed.
    QStringList notes = {};
    /// The file's own names for terrains, beside their symbols and names.
    QMultiHash<QString, TerrainId> tokens = {};
    /// The ends that the file marks. With both, the project also has a route.
    std::optional<Place> start = {};
    std::optional<Place> goal = {};
    /// Set where a grid does not show which value is the wall, as with only 0 and 1: the terrains
    /// that may be, the likeliest first. They are open, at cost 1, until somebody chooses.
    std::vector<TerrainId> wallCandidates = {};
    /// Whether this is a project file, which can be saved where it came from.
    bool isNative = false;
    /// Whether the format fixes what each token means, so that there is nothing to review.
    bool isStandard = false;
};

class LevelFiles;

struct Format {
    QString name;
    QStringList extensions;
    Import (*read)(const InputFile &source) = nullptr;
    void (*write)(const Project &project, const QString &path, Progress &progress) = nullptr;
    /// What writing would lose. Throws an Error where the project cannot be written at all.
    QStringList (*losses)(const Project &project) = nullptr;
    /// The other files that writing to a path makes.
    QStringList (*companions)(const Project &project, const QString &path) = nullptr;
    /// Whether a file is of this format, though its extension is another's.
    bool (*claims)(const QString &extension, const QByteArray &bytes) = nullptr;
    /// In place of `read`, for another editor's levels. Their rules are applied in one place.
    Level (*readLevel)(const InputFile &source, LevelFiles &files) = nullptr;
    /// The same for many levels that are laid out as one.
    LevelPtr (*readWorld)(const InputFile &source) = nullptr;
};

/// The registry. The project format comes first.
const std::vector<Format> &formats();

/// A level comes as a project that is linked to it.
Import importAs(const Format &format, const InputFile &source);

/// A map's file; nothing for a folder, which is a world.
QByteArray readMapBytes(const QString &path);
/// Reads a map in any format, from bytes at hand. The Error does not name the file.
Import importSource(const InputFile &source);
/// Reads a map in any format. The Error names the file, the place and the cause.
Import importFile(const QString &path, Progress &progress, const QStringList &pricedTokens = {},
                  const LevelRequest &level = {});

/// Reads a file that must be a level. The Error names the file.
LevelPtr readLevelFile(const QString &path, const LevelRequest &request, Progress &progress);
/// What a linked project's level is read by.
LevelRequest requestOf(const Project &project);

/// The format that a file's extension names. Throws an Error if it cannot be written.
const Format &formatForWriting(const QString &path);

/// Whether a file's name is that of a Posthoc trace, which is no map.
bool isTraceFile(const QString &path);

/// The formats of levels.
QStringList levelExtensions();

/// What is lost by writing over another program's file.
QString rewritingLoss();

/// What is lost by a format that has no units, fences or links.
QStringList fenceAndLinkLosses(const Project &project);

/// What a format of rows of cells keeps besides them.
struct Keeps {
    bool shape = false;
    bool routes = false;
    bool frame = false; ///< The resolution and the origin.
};

/// What every format that is only rows of cells loses. Throws an Error for a map with no rows.
QStringList gridLosses(const Project &project, Keeps keeps);

} // namespace pathsmith
