#include "tests/support/Levels.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>

namespace pathsmith {

QByteArray tmx(QSize size, const QByteArray &contents, const QByteArray &header)
{
    const QByteArray sized = "width='" + QByteArray::number(size.width()) + "' height='"
                             + QByteArray::number(size.height()) + '\'';
    return "<?xml version='1.0' encoding='UTF-8'?>\n<map " + header + ' ' + sized
           + (header.contains("tilewidth") ? "" : " tilewidth='16' tileheight='16'")
           + " nextlayerid='9'>\n"
           + QByteArray(contents).replace("<layer ", "<layer " + sized + ' ') + "</map>\n";
}

QByteArray tileset(const QByteArray &tiles)
{
    return " <tileset firstgid='1' name='yard' tilewidth='16' tileheight='16'><image source='"
           + fixture("faults/yard.png").toUtf8() + "'/>" + tiles + "</tileset>\n";
}

QByteArray tileLayer(const QByteArray &name, const QByteArray &tiles, const QByteArray &more)
{
    return " <layer name='" + name + "' " + more + "><data encoding='csv'>" + tiles
           + "</data></layer>\n";
}

QByteArray tileWith(int id, const QByteArray &property, const QByteArray &value)
{
    return "<tile id='" + QByteArray::number(id) + "'><properties><property name='" + property
           + "' value='" + value + "'/></properties></tile>";
}

QByteArray walledLevel(const QByteArray &walls, int exitColumn)
{
    return tmx({5, 3}, tileset() + tileLayer("Ground", "1,1,1,1,1,1,1,1,1,1,1,1,1,1,1")
                           + tileLayer("Walls", walls)
                           + " <objectgroup name='Marks'><object id='1' name='Spawn' x='8' "
                             "y='8'/><object id='2' name='Exit' x='"
                           + QByteArray::number(16 * exitColumn + 8) + "' y='8'/></objectgroup>\n");
}

QByteArray room(const QStringList &rows, const QByteArray &objects)
{
    QByteArrayList tiles;
    for (const QChar symbol : rows.join(QString()))
        tiles << QByteArray::number(1 + QStringView(u".#,").indexOf(symbol));
    return tmx({int(rows[0].size()), int(rows.size())},
               tileset(tileWith(1, "solid", "true") + tileWith(2, "cost", "3"))
                   + tileLayer("Ground", tiles.join(',')) + "<objectgroup name='Events'>" + objects
                   + "</objectgroup>\n");
}

QByteArray objectAt(int id, QPoint cell, const QStringList &properties, const QString &name)
{
    QString text =
        QStringLiteral(
            "<object id='%1' x='%2' y='%3' width='16' height='16' name='%4'><properties>")
            .arg(id)
            .arg(16 * cell.x())
            .arg(16 * cell.y())
            .arg(name);
    for (const QString &property : properties)
        text += QStringLiteral("<property name='%1' value='%2'/>")
                    .arg(property.section(u'=', 0, 0), property.section(u'=', 1));
    return text.toUtf8() + "</properties></object>\n";
}

QByteArray worldFile(const std::vector<std::pair<QString, QPoint>> &maps)
{
    QJsonArray entries;
    for (const auto &[file, cell] : maps)
        entries << QJsonObject{{"fileName", file}, {"x", 16 * cell.x()}, {"y", 16 * cell.y()}};
    return QJsonDocument(QJsonObject{{"maps", entries}, {"type", "world"}}).toJson();
}

bool runTiled(const QString &program, const QStringList &arguments)
{
    const QTemporaryDir home;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", "offscreen");
    for (const char *name : {"HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME"})
        environment.insert(name, home.path());
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(program, arguments);
    return process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit
           && process.exitCode() == 0;
}

} // namespace pathsmith
