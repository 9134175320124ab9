#include "core/export/PdfPages.h"

#include "core/paint/Batches.h"

#include <QAbstractTextDocumentLayout>

namespace pathsmith {

namespace {

/// Lengths are in the pixels of HTML, of which an inch has 96.
constexpr int htmlResolution = 96;
constexpr double footerHeight = 30;

QString nameOfPicture(qsizetype index)
{
    return QStringLiteral("picture%1").arg(index);
}

} // namespace

PdfPages::PdfPages(QIODevice &file, const QString &title) : m_writer(&file)
{
    m_writer.setTitle(title);
    m_writer.setResolution(htmlResolution);
    m_writer.setPageSize(QPageSize(QPageSize::A4));
    m_writer.setPageMargins({20, 18, 20, 12}, QPageLayout::Millimeter);
    QFont font = preferredFont();
    font.setPointSizeF(9.5);
    m_document.setDefaultFont(font);
    m_document.setDocumentMargin(1);
    m_document.setUseDesignMetrics(true);
    m_document.documentLayout()->setPaintDevice(&m_writer);
    m_document.setTextWidth(m_writer.width());
    m_painter.begin(&m_writer);
    m_painter.setFont(font);
}

QString PdfPages::picture(const QImage &image, QSize room)
{
    m_pictures << image;
    const QSize size = image.size().scaled(room, Qt::KeepAspectRatio);
    return QStringLiteral("<p align='center'><img src='%1' width='%2' height='%3'></p>")
        .arg(nameOfPicture(m_pictures.size() - 1))
        .arg(size.width())
        .arg(size.height());
}

void PdfPages::addSection(const QString &opening, const QString &header, const QStringList &rows)
{
    QString top = opening;
    qsizetype first = 0;
    do {
        // A page with no opening takes one row, however tall.
        qsizetype count = top.isEmpty() ? 1 : 0;
        while (first + count < rows.size() && layOut(top, header, rows.mid(first, count + 1)))
            ++count;
        layOut(top, header, rows.mid(first, count));
        printPage();
        first += count;
        top.clear();
    } while (first < rows.size());
}

bool PdfPages::layOut(const QString &opening, const QString &header, const QStringList &rows)
{
    QString html = opening;
    if (!rows.isEmpty()) {
        html += u"<table width='100%' border='1' cellspacing='0' cellpadding='4' "
                "style='border-collapse:collapse; border-color:#888; border-style:solid'>";
        for (const QString &row : QStringList(header) + rows)
            html += QStringLiteral("<tr>%1</tr>").arg(row);
        html += u"</table>";
    }
    for (qsizetype index = 0; index < m_pictures.size(); ++index)
        m_document.addResource(QTextDocument::ImageResource, QUrl(nameOfPicture(index)),
                               m_pictures[index]);
    m_document.setHtml(html);
    return m_document.size().height() <= m_writer.height() - footerHeight;
}

void PdfPages::printPage()
{
    if (m_pageCount++ > 0)
        m_writer.newPage();
    const double scale =
        std::min(1.0, (m_writer.height() - footerHeight) / m_document.size().height());
    // The program's own palette may be a dark one.
    QAbstractTextDocumentLayout::PaintContext context;
    context.palette.setColor(QPalette::Text, Qt::black);
    m_painter.save();
    m_painter.scale(scale, scale);
    m_document.documentLayout()->draw(&m_painter, context);
    m_painter.restore();
    m_painter.drawText(QRectF(0, 0, m_writer.width(), m_writer.height()),
                       Qt::AlignRight | Qt::AlignBottom, QString::number(m_pageCount));
}

} // namespace pathsmith
