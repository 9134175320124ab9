#include "app/menus/ExportMenu.h"

#include "app/files/Exercises.h"
#include "app/files/Exporting.h"
#include "core/formats/LevelBackup.h"
#include "core/formats/image/RosWriter.h"
#include "core/formats/tiled/CostLayer.h"
#include "core/solve/Solver.h"
#include "widgets/controls/Decision.h"
#include "widgets/dialogs/PictureDialog.h"
#include "widgets/parts/ResultText.h"

#include <map>

namespace pathsmith {

namespace {

/// The formats that can hold a project's map, the one that loses least first. A robot's map
/// starts with its own.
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
    std::ranges::stable_sort(all, {}, [&](const auto &each) {
        return std::pair(!project.frame || each.first->write != writeRosMap, each.second.size());
    });
    return all;
}

} // namespace

ExportMenu::ExportMenu(QWidget &window, Document &document, const SearchSetup &setup,
                       const LiveSearch &live, Player &player, const SceneBuilder &scenes,
                       const InspectedCell &inspection, LinkedLevelCommands &level, Jobs &jobs,
                       Messages &messages)
    : Menu(tr("&Export"), &window), m_window(window), m_document(document), m_setup(setup),
      m_live(live), m_player(player), m_scenes(scenes), m_inspection(inspection), m_level(level),
      m_jobs(jobs), m_messages(messages)
{
    add({"exportMap", tr("&Map…"),
         tr("Write the map for Tiled, Moving AI, ROS, a spreadsheet or a 3D program")},
        [this] { exportMap(); });
    QAction *mask = add({"exportMask", tr("&Keep-Out Mask…"),
                         tr("Write only the cells that you have painted, as a mask for Nav2")},
                        [this] { exportKeepOutMask(); });
    const auto offerMask = [mask, &document] {
        mask->setVisible(document.project().source && document.project().frame);
    };
    connect(&document, &Document::changed, mask, offerMask);
    offerMask();
    add({"exportPicture",
         tr("&Picture of This Step…"),
         tr("Write the current step as PNG or SVG"),
         {Qt::CTRL | Qt::Key_E}},
        [this] {
            exportSearch(tr("Export Picture"),
                         {{tr("PNG picture"), "png"}, {tr("SVG drawing"), "svg"}});
        });
    const QList<QAction *> needSearch = {
        add({"exportAnimation", tr("&Animation…"), tr("Write the whole search as a GIF")},
            [this] { exportSearch(tr("Export Animation"), {{tr("GIF animation"), "gif"}}); }),
        add({"exportWorksheet", tr("&Worksheet…"),
             tr("Write a table of the steps to fill in, with or without its key, as a PDF")},
            [this] { exportWorksheet(); }),
        add({"exportPath", tr("Pat&h…"), tr("Write the path as CSV or JSON")},
            [this] {
                exportSearch(tr("Export Path"), {{tr("CSV table"), "csv"}, {tr("JSON"), "json"}});
            }),
        add({"exportTrace", tr("Search &Trace…"),
             tr("Write every event of the search, for the Posthoc visualiser")},
            [this] { exportSearch(tr("Export Trace"), {{tr("Posthoc trace"), "trace.json"}}); }),
    };
    addSeparator();
    add({"exportTraps", tr("Maps That &Catch Mistakes…"),
         tr("Write small grids with their right costs, as tests for your own A*")},
        [this] { exportTraps(m_window, m_document, m_jobs, m_messages); });
    add({"exportClassWorksheets", tr("Worksheets &for a Class…"),
         tr("Write numbered worksheets, each on another small map")},
        [this] {
            exportClassWorksheets(m_window, m_document, m_live.scene().options.numbers, m_jobs,
                                  m_messages);
        });
    connect(&live, &LiveSearch::resultChanged, this, [this, needSearch] {
        for (QAction *action : needSearch)
            action->setEnabled(m_live.session().search() != nullptr);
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

void ExportMenu::exportKeepOutMask()
{
    const Project project = m_document.snapshot();
    if (!project.source || project.source->painted(project.map.cells).isEmpty()) {
        m_messages.note(tr("Paint walls where the robot must not go, and then export the mask."));
        return;
    }
    const QString path = askForExport(&m_window, tr("Export Keep-Out Mask"), m_document.origin(),
                                      {{tr("ROS mask"), "yaml"}}, tr("-keep-out"));
    if (path.isEmpty())
        return;
    m_jobs.run(
        tr("Exporting…"),
        [project, path](Progress & /*progress*/) { return keepOutMask(project, path); },
        [this, path](const Project &mask) {
            runExport(
                m_window, m_jobs, m_messages,
                {.files = QStringList(path) + rosCompanions(mask, path),
                 .write = [mask, path](Progress &progress) { writeRosMap(mask, path, progress); },
                 .asksBeforeReplacing = true,
                 .losses = rosLosses(mask)});
        });
}

void ExportMenu::exportWorksheet()
{
    try {
        if (const std::shared_ptr<const DrawableSearch> &search = m_live.session().search())
            requireFitsOnPaper(search->solution);
    } catch (const Error &error) {
        m_messages.note(error.message());
        return;
    }
    const QMessageBox::ButtonRole answer =
        decide(&m_window, tr("Add the answer key?"),
               tr("The key follows the worksheet, on pages of its own."),
               {{tr("With Key"), QMessageBox::YesRole},
                {tr("Without Key"), QMessageBox::NoRole},
                {tr("Cancel"), QMessageBox::RejectRole}});
    if (answer != QMessageBox::RejectRole)
        exportSearch(tr("Export Worksheet"), {{tr("PDF document"), "pdf"}},
                     answer == QMessageBox::YesRole ? AnswerKey::Included : AnswerKey::LeftOut);
}

void ExportMenu::exportSearch(const QString &title, const QList<FileType> &types, AnswerKey key)
{
    const bool animated = types.first().extension == u"gif";
    const bool asksForSize = animated || types.first().extension == u"png";
    if (m_player.isPlaying())
        m_player.pause();
    const std::vector<Side> sides = asksForSize && m_setup.options().compare
                                        ? std::vector{Side::A, Side::B}
                                        : std::vector{m_setup.activeSide()};
    const std::optional<PictureOptions> options =
        asksForSize
            ? askForPictureOptions(&m_window, m_scenes.scene(sides[0]), animated, int(sides.size()))
            : PictureOptions{.answerKey = key};
    const QString path =
        options ? askForExport(&m_window, title, m_document.origin(), types) : QString();
    if (!options || path.isEmpty())
        return;

    const Project project = m_document.snapshot();
    const bool needsSteps = animated || path.endsWith(u".trace.json", Qt::CaseInsensitive);
    std::vector<std::optional<Problem>> problems;
    PicturePanes panes;
    for (const Side side : sides) {
        problems.push_back(needsSteps ? m_setup.problem(side) : std::nullopt);
        Scene scene = m_scenes.scene(side).forExport();
        // Path Only would leave nothing to animate.
        if (animated && scene.options.overlay == OverlayKind::PathOnly)
            scene.options.overlay = OverlayKind::Search;
        panes.push_back(
            {scene,
             sideText(m_setup, m_live, side)
                 + (scene.search ? QStringLiteral(": ")
                                       + outcomeText(scene.search->solution, scene.options.numbers)
                                 : QString()),
             side == m_setup.activeSide() ? m_inspection.pinned() : noCell});
    }
    const auto write = [panes, problems, project, path, options](Progress &progress) mutable {
        for (std::size_t side = 0; side < panes.size(); ++side) {
            Scene &scene = panes[side].scene;
            scene.source = project.source ? &*project.source : nullptr;
            if (problems[side] && scene.search && !scene.search->solution.trace)
                scene.search = std::make_shared<const DrawableSearch>(
                    solve(*problems[side], progress), progress);
        }
        exportPanes(panes, project.frame, path, *options, progress);
    };
    runExport(m_window, m_jobs, m_messages,
              {.files = {path}, .write = write, .remark = exportLoss(project.map, path)});
}

} // namespace pathsmith
