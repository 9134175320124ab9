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
      m_shape(std::move(shape)), m_kind(choiceBox(choices<MapKind>(), tr("Contents"))),
      m_density(new NumberBox(0, 100, 5, tr("Walls, in percent"))),
      m_seed(new NumberBox(0, 9'999'999, 1, tr("Seed"))), m_seedRow(new QWidget),
      m_preview(new MapPreview)
{
    if (!m_shape) {
        m_fields = new ShapeFields(form(), this);
        m_fields->setSize(sizeFor(m_fields->plan()));
        connect(m_fields, &ShapeFields::kindChanged, this,
                [this, suggested = m_fields->plan().size]() mutable {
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
    connect(m_kind, &QComboBox::currentIndexChanged, this, &GeneratorDialog::refresh);
    connect(m_density, &NumberBox::valueChanged, this, &GeneratorDialog::refresh);
    connect(m_seed, &NumberBox::valueChanged, this, &GeneratorDialog::refresh);
    refresh();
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
    return [settings, shape = m_shape,
            plan = m_fields ? m_fields->plan() : ShapePlan()](Progress &progress) {
        return generate(shape ? shape : plan.create(), settings, progress);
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
    setRemark(pathsmith::tr(choiceOf(kind).explanation)
              + (coarse ? tr("\n\nThis mesh has too few triangles for much of that to show.")
                        : QString()));
    m_preview->showWaiting();
    m_worker.run(maker(), [this](const Project &project) { m_preview->showProject(project); });
}

} // namespace pathsmith
