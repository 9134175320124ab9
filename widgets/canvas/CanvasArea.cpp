#include "widgets/canvas/CanvasArea.h"

#include "core/paint/Legend.h"
#include "widgets/editor/Camera.h"
#include "widgets/look/Controls.h"
#include "widgets/parts/ResultText.h"

#include <QBoxLayout>
#include <QPainter>

namespace pathsmith {

namespace {

class LegendStrip : public QWidget {
public:
    LegendStrip(const Editor &editor, const Camera &camera, Side side)
        : m_editor(editor), m_camera(camera), m_side(side)
    {
        setFixedHeight(legendHeight);
        setAttribute(Qt::WA_OpaquePaintEvent);
        setAccessibleName(pathsmith::tr("Legend"));
        connect(&editor, &Editor::viewChanged, this, qOverload<>(&QWidget::update));
        connect(&camera, &Camera::changed, this, qOverload<>(&QWidget::update));
    }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        paintLegend(painter, rect(), m_editor.scene(m_side), m_camera.viewport());
    }

private:
    const Editor &m_editor;
    const Camera &m_camera;
    Side m_side;
};

} // namespace

CanvasArea::CanvasArea(Editor &editor, Camera &camera, Toolbox &toolbox)
    : m_editor(editor), m_banner(new Banner(this))
{
    for (const Side side : {Side::A, Side::B})
        m_panes[std::size_t(side)] = makePane(camera, toolbox, side);
    setFocusProxy(findChild<MapView *>());
    setMinimumSize(360, 240);
    setAttribute(Qt::WA_StyledBackground);
    setObjectName("canvasArea");

    connect(&editor, &Editor::resultChanged, this, &CanvasArea::showHeadings);
    connect(&editor, &Editor::noted, m_banner, &Banner::showNote);
    connect(&editor, &Editor::failed, m_banner, &Banner::showFailure);
    connect(&editor.document(), &Document::changed, m_banner, &Banner::hideNote);
    connect(&editor.document(), &Document::wasReset, m_banner, &QWidget::hide);
    connect(&editor.workspace(), &Workspace::optionsChanged, this,
            [this] { resizeEvent(nullptr); });
    showHeadings();
}

QWidget *CanvasArea::makePane(Camera &camera, Toolbox &toolbox, Side side)
{
    auto *pane = new QWidget(this);
    QLabel *heading = plainLabel({}, "pane");
    heading->setObjectName(side == Side::A ? "headingA" : "headingB");
    heading->setAlignment(Qt::AlignCenter);
    heading->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_headings[std::size_t(side)] = heading;
    auto *layout = new QVBoxLayout(pane);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading);
    layout->addWidget(new MapView(m_editor, camera, toolbox, side), 1);
    layout->addWidget(new LegendStrip(m_editor, camera, side));
    return pane;
}

void CanvasArea::resizeEvent(QResizeEvent * /*event*/)
{
    const bool compare = m_editor.workspace().options().compare;
    const int split = compare ? width() / 2 : width();
    m_panes[0]->setGeometry(0, 0, split, height());
    m_panes[1]->setGeometry(split + 1, 0, std::max(width() - split - 1, 1), height());
    m_panes[1]->setVisible(compare);
    m_banner->place(12 + (compare ? 2 * fontMetrics().height() + 14 : 0));
}

void CanvasArea::showHeadings()
{
    const Workspace &workspace = m_editor.workspace();
    for (const Side side : {Side::A, Side::B}) {
        QLabel *heading = m_headings[std::size_t(side)];
        heading->setVisible(workspace.options().compare);
        if (!workspace.options().compare)
            continue;
        heading->setText((side == Side::A ? tr("A: %1\n%2") : tr("B: %1\n%2"))
                             .arg(strategyText(workspace.settings(side).search),
                                  briefResultText(workspace.session(side))));
        setRole(heading, side == workspace.activeSide() ? "activePane" : "pane");
    }
}

} // namespace pathsmith
