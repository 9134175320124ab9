#include "app/menus/ExportMenu.h"

#include "widgets/dialogs/Decision.h"
#include "widgets/dialogs/PictureDialog.h"

#include <QFileInfo>

namespace pathsmith {

ExportMenu::ExportMenu(Editor &editor, const ProjectFiles &files, QWidget *parent)
    : Menu(tr("&Export"), parent), m_editor(editor), m_files(files)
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
    connect(&editor, &Editor::resultChanged, this, [this, needSearch] {
        for (QAction *action : needSearch)
            action->setEnabled(m_editor.session().search() != nullptr);
    });
}

void ExportMenu::exportMap()
{
    QList<FileType> types;
    for (const Format &format : formats()) {
        if (format.write && format.losses
            && (m_editor.shape().grid() || format.extensions.contains("obj")))
            types << FileType{format.name, format.extensions.first()};
    }
    // The format that loses least is offered first.
    std::ranges::stable_sort(types, {}, [&](const FileType &type) {
        return formatForWriting(u'.' + type.extension).losses(m_editor.project()).size();
    });
    // A file of the project's own name is likely the one that it was imported from.
    const QString extension = types.first().extension;
    QString suggestion = m_files.suggestedPath(extension);
    if (QFileInfo::exists(suggestion))
        suggestion.insert(suggestion.lastIndexOf(u'.'), tr("-export"));
    const QString path = askForFileToWrite(m_editor.window(), tr("Export Map"), suggestion, types);
    if (path.isEmpty())
        return;
    const Format &format = formatForWriting(path);
    const Project project = m_editor.project();
    QStringList warnings = format.losses(project);
    if (QFileInfo::exists(path))
        warnings.prepend(rewritingLoss());
    for (const QString &companion :
         format.companions ? format.companions(project, path) : QStringList()) {
        if (QFileInfo::exists(companion))
            warnings << tr("%1 will be replaced too.").arg(quoted(QFileInfo(companion).fileName()));
    }
    const QString name = quoted(QFileInfo(path).fileName());
    if (!warnings.isEmpty()
        && decide(
               m_editor.window(), tr("Export to %1?").arg(name), warnings.join(u"\n\n"),
               {{tr("Export"), QMessageBox::AcceptRole}, {tr("Cancel"), QMessageBox::RejectRole}})
               != QMessageBox::AcceptRole)
        return;
    if (m_editor.runJob(tr("Exporting…"),
                        [&](Progress &progress) { format.write(project, path, progress); }))
        emit m_editor.noted(tr("Exported %1.").arg(name));
}

void ExportMenu::exportSearch(const QString &title, const QList<FileType> &types, bool asksForSize)
{
    m_editor.workspace().player().pause();
    const Side side = m_editor.workspace().activeSide();
    const QString extension = types.first().extension;
    const QString sideRemark =
        m_editor.workspace().options().compare
            ? tr("It shows side %1 alone.").arg(side == Side::A ? tr("A") : tr("B"))
            : QString();
    const std::optional<PictureOptions> options =
        asksForSize ? askForPictureOptions(m_editor.window(), m_editor.scene(side),
                                           extension == u"gif", sideRemark)
                    : PictureOptions();
    const QString path = options ? askForFileToWrite(m_editor.window(), title,
                                                     m_files.suggestedPath(extension), types)
                                 : QString();
    if (!options || path.isEmpty())
        return;

    // The job draws from its own copies, since the window's may change while it runs.
    const Project project = m_editor.project();
    const Scene shown = m_editor.scene(side);
    const auto search = m_editor.session().search();
    const auto overlay = m_editor.session().overlay();
    std::vector<Trail> trails = shown.trails;
    std::deque<Polyline> lines;
    for (Trail &trail : trails)
        trail.points = &lines.emplace_back(*trail.points);
    const bool written = m_editor.runJob(tr("Exporting…"), [&](Progress &progress) {
        const TerrainPyramid pyramid(project.map);
        exportScene({project.map, pyramid, shown.options, shown.backdrop, search.get(), shown.step,
                     1, overlay.get(), shown.stops, trails},
                    project.world, path, *options, progress);
    });
    if (written)
        emit m_editor.noted(tr("Exported %1.").arg(quoted(QFileInfo(path).fileName())));
}

} // namespace pathsmith
