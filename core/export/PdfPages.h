#pragma once

#include <QPainter>
#include <QPdfWriter>
#include <QTextDocument>

namespace pathsmith {

/// Writes numbered A4 pages of text and tables. It breaks pages between rows, where a
/// QTextDocument would break them within one. The file is complete once this is destroyed.
class PdfPages {
public:
    PdfPages(QIODevice &file, const QString &title);

    /// The HTML that shows a picture in the middle of a line, as large as fits in `room`.
    QString picture(const QImage &image, QSize room);
    /// Starts a page with `opening`, which a table follows. Its `header` is repeated on each page.
    /// All are HTML; the header and each row are a series of table cells.
    void addSection(const QString &opening, const QString &header, const QStringList &rows);

private:
    /// Lays out a page, and returns whether it fits.
    bool layOut(const QString &opening, const QString &header, const QStringList &rows);
    void printPage();

    QPdfWriter m_writer;
    QTextDocument m_document;
    QPainter m_painter;
    QList<QImage> m_pictures;
    int m_pageCount = 0;
};

} // namespace pathsmith
