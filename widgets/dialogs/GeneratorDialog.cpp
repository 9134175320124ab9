#include "widgets/dialogs/GeneratorDialog.h"

#include "widgets/controls/Controls.h"
#include "widgets/parts/MapPreview.h"

#include <QFormLayout>
#include <QPushButton>
#include <QRandomGenerator>

namespace pathsmith {

namespace {

/// A size that fills a window with cells large enough to read.
QSize sizeFor(const ShapePlan &plan)
{
    const ShapePtr sample = plan.sample();
    const Grid *grid = sample->grid();
    const QSizeF pitch = grid ? grid->pitch() : sample->bounds().size();
    return QSizeF(52 / pitch.width(), 36 / pitch.height()).toSize();
}

} // namespace

GeneratorDialog::GeneratorDialog(ShapePtr shape, QWidget *parent)
    : FormDialog(shape ? tr("Generate") : tr("New Map"),
                 shape ? tr("Replace the Map") : tr("Create"), parent),
      m_shape(std::move(shape)), m_moves(choiceBox({}, tr("Moves"))),
      m_kind(choiceBox(choices<MapKind>(), tr("Contents"))),
      m_density(new NumberBox(0, 100, 5, tr("Walls, in percent"))),
      m_seed(new NumberBox(0, 9'999'999, 1, tr("Seed"))), m_seedRow(new QWidget),
      m_preview(new MapPreview)
{
    if (!m_shape)
        m_fields = new ShapeFields(form(), this);
    m_moves->setObjectName("moves");
    form().addRow(tr("&Moves"), m_moves);
    offerMoves();
    if (m_fields) {
        m_fields->setSize(sizeFor(m_fields->plan()));
        connect(m_fields, &ShapeFields::kindChanged, this,
                [this, suggested = m_fields->plan().size]() mutable {
                    offerMoves();
                    // A size that the user has typed stays.
                    if (m_fields->plan().size
                        == std::exchange(suggested, sizeFor(m_fields->plan())))
                        m_fields->setSize(suggested);
                });
        connect(m_fields, &ShapeFields::changed, this, &GeneratorDialog::refresh);
    }
    m_kind->setObjectName("contents");
    m_kind->setCurrentIndex(int(m_shape ? MapKind::Terrain : MapKind::Empty));
    m_density->setValue(GeneratorSettings().density * 100);
    m_seed->setDecimals(0);
    m_seed->setValue(double(GeneratorSettings().seed));
    auto *shuffle = new QPushButton(tr("&Another"));
    shuffle->setToolTip(tr("Try another seed"));
    shuffle->setAutoDefault(false);
    auto *row = new QHBoxLayout(m_seedRow);
    row->setContentsMargins({});
    row->addWidget(m_seed, 1);
    row->addWidget(shuffle);
    form().addRow(tr("&Contents"), m_kind);
    form().addRow(tr("&Walls, %"), m_density);
    form().addRow(tr("Seed"), m_seedRow);
    addBeside(m_preview);

    connect(shuffle, &QPushButton::clicked, this,
            [this] { m_seed->setValue(QRandomGenerator::global()->bounded(100'000)); });
    for (const QComboBox *box : {m_moves, m_kind})
        connect(box, &QComboBox::currentIndexChanged, this, &GeneratorDialog::refresh);
    connect(m_density, &NumberBox::valueChanged, this, &GeneratorDialog::refresh);
    connect(m_seed, &NumberBox::valueChanged, this, &GeneratorDialog::refresh);
    refresh();
}

void GeneratorDialog::offerMoves()
{
    const QSignalBlocker quiet(m_moves);
    m_moves->clear();
    const ShapePtr sample = m_fields ? m_fields->plan().sample() : nullptr;
    if (sample && sample->supports(Setting::Diagonal)) {
        m_moves->addItem(tr("%1: across edges").arg(sample->movesUnder(Diagonal::Never)),
                         keyOf(Diagonal::Never));
        m_moves->addItem(tr("%1: diagonals too").arg(sample->movesUnder(Diagonal::Clear)),
                         keyOf(Diagonal::Clear));
        m_moves->setCurrentIndex(m_moves->findData(keyOf(sample->defaultDiagonal())));
    }
    form().setRowVisible(m_moves, m_moves->count() > 0);
}

bool GeneratorDialog::isEmptyMesh() const
{
    return m_fields && MapKind(m_kind->currentIndex()) == MapKind::Empty
           && m_fields->plan().sample()->editableMesh();
}

void GeneratorDialog::refuse(const QString &problem)
{
    setProblem(problem);
    m_preview->showMessage({});
}

std::function<Project(Progress &)> GeneratorDialog::maker() const
{
    const GeneratorSettings settings = {MapKind(m_kind->currentIndex()),
                                        std::uint64_t(m_seed->value()), m_density->value() / 100};
    if (m_shape)
        return [settings, shape = m_shape](Progress &progress) {
            return generate(shape, settings, progress);
        };
    return [settings, plan = m_fields->plan(), moves = m_moves->currentData().toString(),
            isPlain = isEmptyMesh()](Progress &progress) {
        const QSizeF cell = plan.sample()->bounds().size();
        Project project =
            isPlain
                ? emptyMesh({cell.width() * plan.size.width(), cell.height() * plan.size.height()})
                : generate(plan.create(), settings, progress);
        if (!moves.isEmpty() && moves != keyOf(project.map.shape->defaultDiagonal()))
            project.settings.movement.diagonal = parseChoice<Diagonal>(moves);
        if (project.map.shape->supports(Setting::Travel))
            project.settings.movement.travel = Travel::AnyAngle;
        return project;
    };
}

void GeneratorDialog::refresh()
{
    const auto kind = MapKind(m_kind->currentIndex());
    form().setRowVisible(m_density, kind == MapKind::Walls);
    form().setRowVisible(m_seedRow, kind != MapKind::Empty);
    constexpr CellId fewestForDetail = 400;
    const bool coarse = m_shape && !m_shape->isRegular() && m_shape->cellCount() < fewestForDetail
                        && kind != MapKind::Empty;
    setRemark((isEmptyMesh() ? tr("A rectangle of grass, on which to draw terrain and holes.")
                             : pathsmith::tr(choiceOf(kind).explanation))
              + (coarse ? tr("\n\nThis mesh has too few triangles for much of that to show.")
                        : QString()));
    m_preview->showWaiting();
    m_worker.run(maker(), [this](const Project &project) { m_preview->showProject(project); });
}

} // namespace pathsmith
