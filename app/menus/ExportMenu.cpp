#include "app/menus/ExportMenu.h"

#include "app/files/Exporting.h"
#include "core/export/Worksheet.h"
#include "core/formats/LevelBackup.h"
#include "core/formats/tiled/CostLayer.h"
#include "widgets/dialogs/PictureDialog.h"
#include "widgets/look/Decision.h"
#include "widgets/parts/ResultText.h"

#include <deque>
#include <map>

namespace pathsmith {

namespace {

/// The formats that can hold a project's map, the one that loses least first.
ExportMenu::Losses lossesByFormat(const Project &project)
{
    ExportMenu::Losses all;
    for (const Format &format : formats()) {
        try {
            if (format.write && format.losses)
                all.emplace_back(&format, format.losses(project));
        } catch (const Error &) {
            continue;
        }
    }
    std::ranges::stable_sort(all, {}, [](const auto &each) { return each.second.size(); });
    return all;
}

/// A side's scene with its own copies of all that it points at, since the window's may change while
/// a job draws it.
class KeptPane {
public:
    KeptPane(const Scene &shown, const SearchSession &session, QString heading, CellId pinned)
        : m_map(shown.map), m_shown(shown), m_search(session.search()),
          m_overlay(session.overlay()), m_heading(std::move(heading)), m_pinned(pinned)
    {
        // The way to the inspected cell is drawn afresh for each frame, and an old path would pass
        // for the answer.
        std::erase_if(m_shown.trails, [](const Trail &trail) {
            return trail.kind == Trail::Kind::Plain || trail.kind == Trail::Kind::Old;
        });
        for (Trail &trail : m_shown.trails)
            trail.points = &m_lines.emplace_back(*trail.points);
    }

    /// Records the search, if the window has only its answer.
    void needSteps(const Problem &problem, Progress &progress)
    {
        if (m_search && !m_search->solution.isRecorded())
            m_search = std::make_shared<const ShownSearch>(solve(problem, progress), progress);
    }

    Pane pane(const Project &project)
    {
        m_pyramid = TerrainPyramid(m_map);
        Scene scene = {m_map,        m_pyramid, m_shown.options, m_shown.backdrop, m_search.get(),
                       m_shown.step, 1,         m_overlay.get(), m_shown.stops,    m_shown.trails};
        scene.link = project.link ? &*project.link : nullptr;
        scene.art = {m_shown.art.current};
        scene.part = m_shown.part;
        return {scene, m_heading, m_pinned};
    }

private:
    Map m_map;
    TerrainPyramid m_pyramid;
    Scene m_shown;
    std::deque<Polyline> m_lines;
    std::shared_ptr<const ShownSearch> m_search;
    std::shared_ptr<const Overlay> m_overlay;
    QString m_heading;
    CellId m_pinned;
};

} // namespace

ExportMenu::ExportMenu(QWidget &window, Document &document, const Workspace &workspace,
                       Player &player, const Stage &stage, const Inspection &inspection,
                       LevelKeeper &level, Jobs &jobs, Messages &messages)
    : Menu(tr("&Export"), &window), m_window(window), m_document(document), m_workspace(workspace),
      m_player(player), m_stage(stage), m_inspection(inspection), m_level(level), m_jobs(jobs),
      m_messages(messages)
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
        add({"exportWorksheet", tr("&Worksheet…"),
             tr("Write a table of the steps to fill in, and its answer key, as a PDF")},
            [this] { exportWorksheet(); }),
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
    m_jobs.run(
        tr("Exporting…"), [project](Progress & /*progress*/) { return lossesByFormat(project); },
        [this, project](const Losses &all) { exportMapAs(project, all); });
}

void ExportMenu::exportMapAs(const Project &project, const Losses &all)
{
    QList<FileType> types;
    for (const auto &[format, lost] : all)
        types << FileType{format->name, format->extensions.first()};
    const QString path = askForExport(&m_window, tr("Export Map"), m_document.origin(), types);
    if (path.isEmpty())
        return;
    if (isOwnTiledLevel(project, path)) {
        m_level.writeCosts();
        return;
    }
    const Format &format = formatForWriting(path);
    const auto known = std::ranges::find(all, &format, &Losses::value_type::first);
    const auto write = [project, path, &format](Progress &progress) {
        format.write(project, path, progress);
    };
    runExport(m_window, m_jobs, m_messages,
              {.files = filesWritten(format, project, path),
               .write = write,
               .asksBeforeReplacing = true,
               .losses = known == all.end() ? format.losses(project) : known->second});
}

void ExportMenu::exportWorksheet()
{
    try {
        if (const std::shared_ptr<const ShownSearch> &search = m_workspace.session().search())
            requireFitsOnPaper(search->solution);
    } catch (const Error &error) {
        m_messages.note(error.message());
        return;
    }
    exportSearch(tr("Export Worksheet"), {{tr("PDF document"), "pdf"}}, false);
}

void ExportMenu::exportSearch(const QString &title, const QList<FileType> &types, bool asksForSize)
{
    if (m_player.isPlaying())
        m_player.pause();
    const std::vector<Side> sides = asksForSize && m_workspace.options().compare
                                        ? std::vector{Side::A, Side::B}
                                        : std::vector{m_workspace.activeSide()};
    const bool animated = types.first().extension == u"gif";
    const std::optional<PictureOptions> options =
        asksForSize
            ? askForPictureOptions(&m_window, m_stage.scene(sides[0]), animated, int(sides.size()))
            : PictureOptions();
    const QString path =
        options ? askForExport(&m_window, title, m_document.origin(), types) : QString();
    if (!options || path.isEmpty())
        return;

    const Project project = m_document.snapshot();
    const bool needsSteps = animated || path.endsWith(u".trace.json", Qt::CaseInsensitive);
    std::vector<std::optional<Problem>> problems;
    const auto kept = std::make_shared<std::deque<KeptPane>>();
    for (const Side side : sides) {
        problems.push_back(needsSteps ? m_workspace.problem(side) : std::nullopt);
        Scene scene = m_stage.scene(side);
        // Path Only would leave nothing to animate.
        if (animated && scene.options.overlay == OverlayKind::PathOnly)
            scene.options.overlay = OverlayKind::Search;
        kept->emplace_back(
            scene, m_workspace.session(side),
            sideText(m_workspace, side)
                + (scene.search ? QStringLiteral(": ")
                                      + outcomeText(scene.search->solution, scene.options.numbers)
                                : QString()),
            side == m_workspace.activeSide() ? m_inspection.pinned() : noCell);
    }
    const auto write = [kept, problems, project, path, options](Progress &progress) {
        Panes panes;
        for (KeptPane &side : *kept) {
            if (const std::optional<Problem> &problem = problems[panes.size()])
                side.needSteps(*problem, progress);
            panes.push_back(side.pane(project));
        }
        exportPanes(panes, project.world, path, *options, progress);
    };
    runExport(m_window, m_jobs, m_messages,
              {.files = {path}, .write = write, .remark = exportLoss(project.map, path)});
}

} // namespace pathsmith
