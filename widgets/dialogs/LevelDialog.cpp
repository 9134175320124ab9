#include "widgets/dialogs/LevelDialog.h"

#include "core/base/Limits.h"
#include "core/document/Edit.h"
#include "core/edit/Reshape.h"
#include "core/formats/image/PictureRules.h"
#include "core/level/AvailableSelectors.h"
#include "core/level/LevelUpdate.h"
#include "core/level/world/DoorTexts.h"
#include "core/map/TerrainEdits.h"
#include "widgets/controls/Controls.h"
#include "widgets/parts/MapPreview.h"
#include "widgets/parts/MovesRow.h"
#include "widgets/parts/RuleList.h"
#include "widgets/parts/RuleMenus.h"
#include "widgets/parts/RuleTrailLabel.h"
#include "widgets/parts/TerrainList.h"
#include "widgets/parts/UnusedList.h"

#include <QCheckBox>
#include <QFormLayout>

namespace pathsmith {

LevelDialog::LevelDialog(const Project &project, const QString &fileName, QWidget *parent)
    : FormDialog(tr("Import %1").arg(fileName), tr("Import"), parent), m_document(project),
      m_request(requestOf(project)), m_heading(plainLabel({}, "heading")), m_preview(new MapPreview)
{
    form().addRow(m_heading);
    addChoices();
    addLists();
    addBeside(m_preview, Remark::UnderWidget);
    m_preview->setObjectName("levelPreview");
    m_preview->setMinimumSize(560, 380);
    m_preview->setMouseTracking(true);
    m_preview->setCursor(Qt::PointingHandCursor);
    m_preview->decorate([this](Scene &scene) {
        scene.source = &*m_document.project().source;
        scene.art = m_art.source();
        m_light.addTo(scene);
    });

    connect(m_preview, &MapPreview::cellClicked, this, [this](CellId cell, QPoint at) {
        popUpNewRules(m_edits, selectorsAt(*m_edits.level(), cell), this, at);
    });
    connect(&m_art, &ArtLoader::changed, m_preview, qOverload<>(&QWidget::update));
    connect(&m_light, &PaintPreview::changed, m_preview, qOverload<>(&QWidget::update));
    connect(&m_document, &Document::changed, this, &LevelDialog::refresh);
    connect(&m_messages, &Messages::failed, this, &FormDialog::setRemark);
    refresh();
}

LevelDialog::~LevelDialog()
{
    // The widgets refer to the members, so they must go first.
    while (const QWidget *child = findChild<QWidget *>(QString(), Qt::FindDirectChildrenOnly))
        delete child;
}

void LevelDialog::addChoices()
{
    const Level &level = *m_edits.level();
    if (level.siblings.size() > 1) {
        QComboBox *box = choiceBox({}, tr("Level"));
        box->setObjectName("levelName");
        box->addItems(level.siblings);
        box->addItem(tr("All, as one world"));
        box->setCurrentText(level.name);
        form().addRow(tr("&Level"), box);
        connect(box, &QComboBox::activated, this, [this, names = level.siblings](int index) {
            m_request.name = names.value(index);
            m_request.isWorld = index == names.size();
            readAgain();
        });
    } else if (level.editor == Level::Editor::Tiled
               && !DoorTexts::of(level, {}).mentioning.empty()) {
        QCheckBox *box =
            checkBox(tr("With all the maps that its &doors lead to"), tr("Open them as one world"));
        box->setObjectName("asWorld");
        form().addRow(box);
        connect(box, &QCheckBox::toggled, this, [this](bool on) {
            m_request.isWorld = on;
            readAgain();
        });
    }
    if (!level.pixels.isNull()) {
        auto *box = new NumberBox(1, limits::side, 1, tr("Pixels to a cell"));
        box->setObjectName("cellSize");
        box->setDecimals(0);
        box->setValue(level.cellSize);
        form().addRow(tr("&Pixels to a cell"), box);
        connect(box, &NumberBox::valueChanged, this, [this](double size) {
            m_request.cellSize = int(size);
            readAgain();
        });
        addSwapBox();
    }
    addMovesRow(form(), m_document);
}

void LevelDialog::addSwapBox()
{
    QCheckBox *box = checkBox(tr("Light &walls on dark ground"),
                              tr("Swap what is wall and what is ground in the picture"));
    box->setObjectName("lightWalls");
    form().addRow(box);
    const auto update = [this, box] {
        const std::optional<bool> isOn = blocksLightPixels(m_document.project());
        box->setChecked(isOn.value_or(false));
        form().setRowVisible(box, isOn.has_value());
    };
    connect(&m_document, &Document::changed, box, update);
    connect(box, &QCheckBox::clicked, this, [this] {
        m_jobs.edit(tr("Swap walls and ground"), [](Project project, Progress &progress) {
            swapWallsAndGround(project, progress);
            return EditResult{std::move(project)};
        });
    });
    update();
}

void LevelDialog::addLists()
{
    auto *rules = new RuleList(m_edits);
    rules->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    rules->setMinimumSize(320, 3 * RuleList::rowHeight + 4);
    auto *heading = new QHBoxLayout;
    heading->setSpacing(0);
    heading->addWidget(plainLabel(tr("Rules (the last one wins)"), "muted"), 1);
    for (QAction *action : rules->buttons())
        heading->addWidget(actionButton(action));
    form().addRow(heading);
    form().addRow(rules);
    auto *trail = new RuleTrailLabel(m_document);
    connect(m_preview, &MapPreview::cellHovered, trail, &RuleTrailLabel::setCell);
    form().addRow(trail);
    form().addRow((new UnusedList(m_edits))->withHeading());

    auto *terrains = new TerrainList(m_document);
    terrains->setFixedHeight(3 * TerrainList::rowHeight);
    form().addRow(plainLabel(tr("Terrains (double-click to change)"), "muted"));
    form().addRow(terrains);
    connect(&terrains->terrains(), &TerrainModel::rejected, this, &FormDialog::setRemark);

    QCheckBox *linked = checkBox(tr("&Stay linked to the level"),
                                 tr("Show its art, and follow it whenever it is saved. Otherwise "
                                    "only its costs are copied."));
    linked->setObjectName("staysLinked");
    linked->setChecked(true);
    form().addRow(linked);
    connect(linked, &QCheckBox::toggled, this, [this](bool on) {
        m_request.isLinked = on;
        readAgain();
    });
}

void LevelDialog::readAgain()
{
    m_jobs.edit(tr("Read the level"), [request = m_request](Project project, Progress &progress) {
        updateToLevel(project, readLevelFile(project.source->file, request, progress),
                      EndsOffMap::MoveInside, progress);
        return EditResult{std::move(project)};
    });
}

void LevelDialog::refresh()
{
    constexpr qsizetype mostNotes = 3;
    const Map &map = m_document.map();
    const std::array<bool, 256> used = map.terrainsInUse();
    bool blocks = !map.fences.isEmpty();
    for (std::size_t id = 0; id < map.terrains.size(); ++id)
        blocks = blocks || (used[id] && map.terrains[id].blocked);

    const QStringList &all = m_edits.level()->notes;
    QStringList notes = all.mid(0, mostNotes);
    if (all.size() > mostNotes)
        notes << tr("“pathsmith convert” prints %1 more.").arg(all.size() - mostNotes);
    notes.prepend(blocks
                      ? tr("Click anything in the level to make a rule for it.")
                      : tr("Nothing is blocked. Click a wall in the level to make a rule for it."));
    m_heading->setText(map.shape->description());
    m_preview->showProject(m_document.project());
    setRemark(notes.join(u'\n'));
}

Project LevelDialog::project() const
{
    Project project = m_document.project();
    if (!m_request.isLinked)
        keepMapAlone(project);
    return project;
}

void LevelDialog::accept()
{
    finishTyping();
    m_jobs.whenSettled([this] { FormDialog::accept(); });
}

} // namespace pathsmith
