#include "core/io/Files.h"
#include "tests/support/Maps.h"
#include "tests/support/Program.h"
#include "tests/support/Registry.h"

#include <QProcess>
#include <QStandardPaths>

namespace pathsmith {

namespace {

/// The worksheet of a search whose table takes several pages.
QString writeLongWorksheet(const Folder &folder, const QStringList &flags)
{
    const QString map = folder.filePath("open.pathsmith");
    program({"generate", map, "--kind=empty", "--size=9x7"});
    const QString sheet = folder.filePath("sheet.pdf");
    program(QStringList{"render", map, sheet, "--algorithm=dijkstra"} + flags);
    return sheet;
}

} // namespace

class WorksheetTest : public QObject {
    Q_OBJECT

private slots:
    void theKeyCanBeLeftOut()
    {
        const Folder folder;
        const QByteArray whole = readFile(writeLongWorksheet(folder, {}));
        const QByteArray questions = readFile(writeLongWorksheet(folder, {"--no-key"}));
        QCOMPARE(whole.count("/Subtype /Image"), 2 * questions.count("/Subtype /Image"));
        QVERIFY(questions.count("/Type /Page\n") > 1);
        QVERIFY(whole.count("/Type /Page\n") > questions.count("/Type /Page\n"));
    }

    void itHasALineForANameAndOnlyWholeRows()
    {
        if (QStandardPaths::findExecutable("pdftotext").isEmpty())
            QSKIP("pdftotext is not installed.");
        const Folder folder;
        QProcess reader;
        reader.start("pdftotext", {"-layout", writeLongWorksheet(folder, {}), "-"});
        QVERIFY(reader.waitForFinished());
        const QString text = QString::fromUtf8(reader.readAllStandardOutput());
        VERIFY_CONTAINS(text.section(u'\f', 0, 0), "Name: ____");
        const QStringList pages = text.section("Answer key", 1).split(u'\f', Qt::SkipEmptyParts);
        QVERIFY(pages.size() > 1);
        // The rest of a broken row would come before the next step's number.
        const QRegularExpression wholeRow(R"(with its f\s+\d+\s\s)");
        for (const QString &page : pages)
            QVERIFY2(page.contains(wholeRow), qPrintable(page));
    }
};

PATHSMITH_TEST(WorksheetTest)

} // namespace pathsmith

#include "WorksheetTest.moc"
