#include "widgets/dialogs/ImportDialog.h"

#include "widgets/controls/Controls.h"
#include "widgets/parts/MapPreview.h"
#include "widgets/parts/MovesRow.h"
#include "widgets/parts/TerrainList.h"

#include <QFormLayout>
#include <QGridLayout>
#include <QRadioButton>

namespace pathsmith {

ImportDialog::ImportDialog(const Import &import, const QString &fileName, QWidget *parent)
    : FormDialog(tr("Import %1").arg(fileName), tr("Import"), parent), m_document(import.project),
      m_notes(import.notes), m_wallCandidates(import.wallCandidates), m_preview(new MapPreview)
{
    constexpr qsizetype mostNotes = 6;
    if (m_notes.size() > mostNotes)
        m_notes = m_notes.first(mostNotes - 1)
                  << tr("There are %1 more notes; “pathsmith convert” prints them all.")
                         .arg(m_notes.size() - mostNotes + 1);
    form().addRow(plainLabel(m_document.shape().description(), "heading"));
    addMovesRow(form(), m_document);
    if (!m_wallCandidates.empty())
        addWallQuestion();

    auto *list = new TerrainList(m_document);
    list->setFixedSize(340, std::min(list->terrains().rowCount(), 8) * TerrainList::rowHeight);
    list->showTokens(import.tokens);
    form().addRow(list);
    form().addRow(wrappingLabel(
        tr("Double-click a name, a colour or a cost to change it. A cost may be “blocked”."),
        "small"));
    addBeside(m_preview);
    connect(&m_document, &Document::changed, this, &ImportDialog::refresh);
    connect(&list->terrains(), &TerrainModel::rejected, this, [this](const QString &message) {
        m_notes.prepend(message);
        refresh();
        m_notes.removeFirst();
    });
    refresh();
}

void ImportDialog::addWallQuestion()
{
    form().addRow(plainLabel(tr("The file does not say which is the wall.")));
    auto *buttons = new QGridLayout;
    for (const TerrainId wall : m_wallCandidates) {
        const QString name = m_document.map().terrains[wall].name;
        auto *button = new QRadioButton(plainMenuText(tr("%1 is the wall").arg(name)));
        buttons->addWidget(button, buttons->count() / 2, buttons->count() % 2);
        connect(button, &QRadioButton::clicked, this, [this, wall] {
            m_answered = true;
            m_document.edit({}, [&](Project &project) {
                for (const TerrainId id : m_wallCandidates) {
                    Terrain &terrain = project.map.terrains[id];
                    terrain = id == wall ? Terrain::wall(terrain.symbol, terrain.name)
                                         : Terrain::open(terrain.symbol, terrain.name, 1);
                }
            });
            refresh();
        });
    }
    form().addRow(buttons);
}

void ImportDialog::refresh()
{
    if (!m_wallCandidates.empty() && !m_answered) {
        m_preview->showMessage(tr("Try each answer to see the map that it gives."));
        setProblem(tr("Choose the wall to go on."));
        return;
    }
    m_preview->showProject(project());
    setRemark(m_notes.join(u"\n\n"));
}

} // namespace pathsmith
