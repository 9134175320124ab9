#include "widgets/dialogs/ManualWindow.h"
#include "widgets/look/Theme.h"

#include <QBoxLayout>
#include <QScreen>
#include <QTabBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace pathsmith {

namespace {

constexpr int pictureWidth = 760;

/// Gives Qt's bare rendering of Markdown some air, and lets a link find its heading.
class PageBrowser : public QTextBrowser {
protected:
    QVariant loadResource(int type, const QUrl &name) override
    {
        QVariant resource = QTextBrowser::loadResource(type, name);
        if (type != QTextDocument::ImageResource)
            return resource;
        QImage image =
            QImage::fromData(resource.toByteArray())
                .scaledToWidth(int(pictureWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatioF());
        return image;
    }

    void doSetSource(const QUrl &name, QTextDocument::ResourceType type) override
    {
        QTextBrowser::doSetSource(name, type);
        document()->setDocumentMargin(24);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next())
            styleBlock(block);
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame))
                styleTable(*table);
        }
        scrollToAnchor(name.fragment());
    }

private:
    static void styleBlock(const QTextBlock &block)
    {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable() || format.hasProperty(QTextFormat::BlockCodeFence))
            return;
        format.setTopMargin(format.headingLevel() > 1 ? 22 : 8);
        format.setBottomMargin(8);
        cursor.setBlockFormat(format);
        if (format.headingLevel() == 0)
            return;
        QTextCharFormat anchor;
        anchor.setAnchor(true);
        anchor.setAnchorNames({block.text().toLower().replace(u' ', u'-')});
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(anchor);
    }

    void styleTable(QTextTable &table) const
    {
        QTextTableFormat format = table.format();
        format.setBorderCollapse(true);
        format.setBorder(1);
        format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBorderBrush(ThemeColors::of(palette()).border);
        format.setCellPadding(5);
        table.setFormat(format);
    }
};

} // namespace

ManualWindow::ManualWindow(QWidget *parent) : QDialog(parent), m_browser(new PageBrowser)
{
    setWindowTitle(tr("Pathsmith Manual"));
    auto *tabs = new QTabBar;
    tabs->setAccessibleName(tr("Pages"));
    tabs->setDrawBase(false);
    for (const auto &[page, title] :
         {std::pair("guide.md", tr("Guide")), std::pair("tour.md", tr("Tour of A*")),
          std::pair("rules.md", tr("Rules of movement")), std::pair("formats.md", tr("Formats")),
          std::pair("command-line.md", tr("Command line"))})
        tabs->setTabData(tabs->addTab(title), page);
    m_browser->setAccessibleName(windowTitle());

    connect(tabs, &QTabBar::currentChanged, this,
            [this, tabs](int tab) { showPage(tabs->tabData(tab).toString()); });
    connect(m_browser, &QTextBrowser::sourceChanged, tabs, [tabs](const QUrl &source) {
        const QSignalBlocker blocker(tabs);
        for (int tab = 0; tab < tabs->count(); ++tab) {
            if (tabs->tabData(tab) == source.fileName())
                tabs->setCurrentIndex(tab);
        }
    });

    auto *layout = new QVBoxLayout(this);
    layout->addWidget(tabs);
    layout->addWidget(m_browser);
    resize(QSize(pictureWidth + 100, 860).boundedTo(screen()->availableSize() - QSize(0, 48)));
}

void ManualWindow::showPage(const QString &name)
{
    m_browser->setSource(QUrl(QStringLiteral("qrc:/docs/") + name));
    show();
    raise();
}

} // namespace pathsmith
