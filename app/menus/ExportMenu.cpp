#include "app/menus/ExportMenu.h"

#include "core/formats/Format.h"
#include "core/formats/tiled/CostLayer.h"
#include "widgets/dialogs/Decision.h"
#include "widgets/dialogs/PictureDialog.h"

#include <QFileInfo>

#include <map>

namespace pathsmith {

namespace {

/// The formats that can hold a project's map, the one that loses least first.
QList<FileType> typesFor(const Project &project)
{
    std::multimap<qsizetype, FileType> byLosses;
    for (const Format &format : formats()) {
        try {
            if (format.write && format.losses)
                byLosses.emplace(format.losses(project).size(),
                                 FileType{format.name, format.extensions.first()});
        } catch (const Error &) {
            continue;
        }
    }
    QList<FileType> types;
    for (const auto &[losses, type] : byLosses)
        types << type;
    return types;
}

} // namespace

ExportMenu::ExportMenu(QWidget &window, Document &document, const Workspace &workspace,
                       Player &player, const Stage &stage, LevelKeeper &level, Jobs &jobs,
                       Messages &messages)
    : Menu(tr("&Export"), &window), m_window(window), m_document(document), m_workspace(workspace),
      m_player(player), m_stage(stage), m_level(level), m_jobs(jobs), m_messages(messages)
{
    add({"exportMap", tr("&Map…"),
         tr("Write the map for Tiled, Moving AI, a spreadsheet or a 3D program")},
        [this] { exportMap(); });
    add({"exportPicture",
         tr("&Picture of This Step…"),
         tr("Write the current step as PNG or SVG"),
         {Qt::CTRL | Qt::Key_E}},
        [this] {
            exportSearch(tr("Export Picture"),
                         {{tr("PNG picture"), "png"}, {tr("SVG drawing"), "svg"}}, true);
        });
    const QList<QAction *> needSearch = {
        add({"exportAnimation", tr("&Animation…"), tr("Write the whole search as a GIF")},
            [this] { exportSearch(tr("Export Animation"), {{tr("GIF animation"), "gif"}}, true); }),
        add({"exportPath", tr("Pat&h…"), tr("Write the path as CSV or JSON")},
            [this] {
                exportSearch(tr("Export Path"), {{tr("CSV table"), "csv"}, {tr("JSON"), "json"}},
                             false);
            }),
        add({"exportTrace", tr("Search &Trace…"),
             tr("Write every event of the search, for the Posthoc visualiser")},
            [this] {
                exportSearch(tr("Export Trace"), {{tr("Posthoc trace"), "trace.json"}}, false);
            }),
    };
    connect(&workspace, &Workspace::resultChanged, this, [this, needSearch] {
        for (QAction *action : needSearch)
            action->setEnabled(m_workspace.session().search() != nullptr);
    });
}

void ExportMenu::exportMap()
{
    const Project project = m_document.snapshot();
    const QString path =
        askForExport(&m_window, tr("Export Map"), m_document.origin(), typesFor(project));
    if (path.isEmpty())
        return;
    if (isOwnTiledLevel(project, path)) {
        m_level.writeCosts();
        return;
    }
    const Format &format = formatForWriting(path);
    QStringList warnings = format.losses(project);
    const qsizetype losses = warnings.size();
    if (QFileInfo::exists(path))
        warnings.prepend(rewritingLoss());
    for (const QString &companion :
         format.companions ? format.companions(project, path) : QStringList()) {
        if (QFileInfo::exists(companion))
            warnings << tr("%1 will be replaced too.").arg(quoted(QFileInfo(companion).fileName()));
    }
    const bool replaces = warnings.size() > losses;
    const QString name = quoted(QFileInfo(path).fileName());
    std::vector<Answer> answers = {{tr("Export"), QMessageBox::AcceptRole},
                                   {tr("Cancel"), QMessageBox::RejectRole}};
    if (replaces)
        std::ranges::reverse(answers);
    if (warnings.isEmpty()
        || decide(&m_window, tr("Export to %1?").arg(name), warnings.join(u"\n\n"), answers)
               == QMessageBox::AcceptRole)
        write(path, [project, path, &format](Progress &progress) {
            format.write(project, path, progress);
        });
}

void ExportMenu::exportSearch(const QString &title, const QList<FileType> &types, bool asksForSize)
{
    m_player.pause();
    const Side side = m_workspace.activeSide();

    const QString sideRemark =
        m_workspace.options().compare
            ? tr("It shows side %1 alone.").arg(side == Side::A ? tr("A") : tr("B"))
            : QString();
    const std::optional<PictureOptions> options =
        asksForSize ? askForPictureOptions(&m_window, m_stage.scene(side),
                                           types.first().extension == u"gif", sideRemark)
                    : PictureOptions();
    const QString path =
        options ? askForExport(&m_window, title, m_document.origin(), types) : QString();
    if (!options || path.isEmpty())
        return;

    // The job draws from its own copies, since the window's may change while it runs.
    const Project project = m_document.snapshot();
    const Scene shown = m_stage.scene(side);
    std::vector<Polyline> lines;
    lines.reserve(shown.trails.size());
    for (const Trail &trail : shown.trails)
        lines.push_back(*trail.points);
    write(
        path,
        [=, map = shown.map, search = m_workspace.session().search(),
         overlay = m_workspace.session().overlay()](Progress &progress) {
            std::vector<Trail> trails = shown.trails;
            for (std::size_t trail = 0; trail < trails.size(); ++trail)
                trails[trail].points = &lines[trail];
            const TerrainPyramid pyramid(map);
            Scene scene = {map,        pyramid, shown.options, shown.backdrop, search.get(),
                           shown.step, 1,       overlay.get(), shown.stops,    trails};
            scene.link = project.link ? &*project.link : nullptr;
            scene.art = {shown.art.current};
            exportScene(scene, project.world, path, *options, progress);
        },
        exportLoss(shown.map, path));
}

void ExportMenu::write(const QString &path, const std::function<void(Progress &)> &job,
                       const QString &remark)
{
    m_jobs.run(tr("Exporting…"), job, [this, path, remark] {
        m_messages.note(
            tr("Exported %1. %2").arg(quoted(QFileInfo(path).fileName()), remark).trimmed());
    });
}

} // namespace pathsmith
