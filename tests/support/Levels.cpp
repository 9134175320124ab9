#include "tests/support/Levels.h"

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
