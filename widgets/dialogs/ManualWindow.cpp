#include "widgets/dialogs/ManualWindow.h"

#include "core/base/Worker.h"
#include "widgets/controls/Actions.h"
#include "widgets/controls/Theme.h"

#include <QBoxLayout>
#include <QImageReader>
#include <QScreen>
#include <QTabBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace pathsmith {

namespace {

constexpr int pageMargin = 24;

/// Gives Qt's bare rendering of Markdown some air, and lets a link find its heading.
class PageBrowser : public QTextBrowser {
public:
    PageBrowser()
    {
        connect(this, &QTextBrowser::sourceChanged, this, [this](const QUrl &source) {
            stylePage();
            scrollToAnchor(source.fragment());
        });
    }

    /// A picture is blank until loadPictures() has it.
    QVariant loadResource(int type, const QUrl &name) override
    {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage blank(1, 1, QImage::Format_ARGB32);
        blank.fill(Qt::transparent);
        return blank;
    }

protected:
    bool event(QEvent *event) override
    {
        const bool handled = QTextBrowser::event(event);
        if (event->type() == QEvent::Resize || event->type() == QEvent::PaletteChange)
            stylePage();
        return handled;
    }

private:
    void stylePage()
    {
        QTextCursor change(document());
        change.beginEditBlock();
        document()->setDocumentMargin(pageMargin);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            styleBlock(block);
            fitPicture(block);
        }
        for (QTextFrame *frame : document()->rootFrame()->childFrames()) {
            if (auto *table = qobject_cast<QTextTable *>(frame))
                styleTable(*table);
        }
        change.endEditBlock();
        if (!m_wanted.empty())
            loadPictures();
    }

    /// A picture stands in a paragraph of its own. It is scaled here, since the layout's own
    /// scaling would leave its text unreadable.
    void fitPicture(const QTextBlock &block)
    {
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        QTextImageFormat format = cursor.charFormat().toImageFormat();
        const int room = std::clamp(width() - 3 * pageMargin, 100, 1000);
        if (!format.isValid() || format.width() == room)
            return;
        const QSize size = QImageReader(pathOf(format.name())).size();
        format.setWidth(room);
        format.setHeight(double(room) * size.height() / std::max(1, size.width()));
        cursor.setCharFormat(format);
        m_wanted[format.name()] = int(room * devicePixelRatioF());
    }

    static QString pathOf(const QString &picture) { return QStringLiteral(":/docs/") + picture; }

    /// Decoding them here would hold up every window.
    void loadPictures()
    {
        m_loader.run(
            [wanted = m_wanted](const Progress &progress) {
                std::map<QString, QImage> pictures;
                for (const auto &[name, width] : wanted) {
                    progress.check();
                    pictures[name] =
                        QImage(pathOf(name)).scaledToWidth(width, Qt::SmoothTransformation);
                }
                return pictures;
            },
            [this](const std::map<QString, QImage> &pictures) {
                for (const auto &[name, picture] : pictures)
                    document()->addResource(QTextDocument::ImageResource,
                                            document()->baseUrl().resolved(name), picture);
                m_wanted.clear();
                viewport()->update();
            });
    }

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
        format.setTopMargin(8);
        table.setFormat(format);
    }

    std::map<QString, int> m_wanted; ///< Pictures that are due, with their widths.
    /// A page can be read without its pictures, so a failure needs no word.
    Worker m_loader{[](const QString & /*message*/) {}};
};

} // namespace

ManualWindow::ManualWindow() : m_browser(new PageBrowser)
{
    setAttribute(Qt::WA_QuitOnClose, false);
    addAction(makeAction(this,
                         {"closeManual", tr("Close"), tr("Close the manual"),
                          standardKeys(QKeySequence::Close, Qt::Key_Escape)},
                         [this] { close(); }));
    setWindowTitle(tr("Pathsmith Manual"));
    auto *tabs = new QTabBar;
    tabs->setAccessibleName(tr("Pages"));
    tabs->setDrawBase(false);
    for (const auto &[page, title] :
         {std::pair("guide.md", tr("Guide")), std::pair("levels.md", tr("Levels")),
          std::pair("worlds.md", tr("Worlds")), std::pair("units.md", tr("Units")),
          std::pair("reach.md", tr("Reach")), std::pair("meshes.md", tr("Meshes")),
          std::pair("teaching.md", tr("Teaching")), std::pair("tour.md", tr("Tour of A*")),
          std::pair("rules.md", tr("Rules")), std::pair("formats.md", tr("Formats")),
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
    resize(QSize(860, 860).boundedTo(screen()->availableSize() - QSize(0, 48)));
}

void ManualWindow::showPage(const QString &name)
{
    m_browser->setSource(QUrl(QStringLiteral("qrc:/docs/") + name));
    show();
    raise();
    activateWindow();
    m_browser->setFocus();
}

} // namespace pathsmith
