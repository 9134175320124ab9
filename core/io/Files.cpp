#include "core/io/Files.h"

#include "core/base/Error.h"
#include "core/base/LazyArray.h"
#include "core/base/Text.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QDir>
#include <QImageReader>
#include <QSaveFile>
#include <QtEndian>

namespace pathsmith {

namespace {

/// libpng takes the memory that a chunk claims before it finds that the file is shorter.
void checkPngChunks(const QByteArray &bytes)
{
    constexpr qsizetype signature = 8;
    constexpr qsizetype head = 8;
    constexpr qsizetype checksum = 4;
    for (qsizetype at = signature; at + head <= bytes.size() && bytes.mid(at + 4, 4) != "IEND";) {
        const qint64 length = qFromBigEndian<quint32>(bytes.constData() + at);
        if (length > bytes.size() - at - head)
            throw Error(tr("The image is damaged or cut short: the chunk at byte %1 runs past the "
                           "end of the file.")
                            .arg(countText(at)));
        at += head + length + checksum;
    }
}

/// Gathers bytes for an unbuffered file, and stops at the first failure. A disk that fills up takes
/// part of a write without an error, and Qt then gives no cause or even reports success. Only the
/// attempt to write the rest makes the system say why.
class CheckedOutput : public QIODevice {
public:
    explicit CheckedOutput(QIODevice &file) : m_file(file) { QIODevice::open(WriteOnly); }

    /// False if any write has failed. The file's errorString() then has the cause.
    bool flush()
    {
        send(std::exchange(m_pending, {}));
        return !m_hasFailed;
    }

protected:
    qint64 readData(char * /*data*/, qint64 /*size*/) override { return -1; }

    qint64 writeData(const char *data, qint64 size) override
    {
        constexpr qint64 bufferBytes = 1 << 16;
        if (m_pending.size() + size <= bufferBytes)
            m_pending.append(data, size);
        else if (flush())
            send({data, size});
        return m_hasFailed ? -1 : size;
    }

private:
    void send(QByteArrayView bytes)
    {
        while (!m_hasFailed && !bytes.isEmpty()) {
            const qint64 written = m_file.write(bytes.data(), bytes.size());
            m_hasFailed = written <= 0;
            bytes = bytes.sliced(std::max<qint64>(written, 0));
        }
    }

    QIODevice &m_file;
    QByteArray m_pending;
    bool m_hasFailed = false;
};

} // namespace

QByteArray readFile(const QString &path)
{
    const QFileInfo info(path);
    if (!info.exists())
        throw Error(tr("There is no such file."));
    if (!info.isFile())
        throw Error(info.isDir() ? tr("This is a folder, not a file.")
                                 : tr("This is not an ordinary file."));
    limits::checkFileBytes(info.size());
    QFile file(path);
    QByteArray bytes;
    reserveLarge(bytes, std::size_t(info.size()));
    bytes.resize(info.size());
    if (file.open(QIODevice::ReadOnly))
        bytes.resize(std::max<qint64>(0, file.read(bytes.data(), bytes.size())));
    if (file.error() != QFile::NoError)
        throw Error(tr("It cannot be read: %1.").arg(file.errorString()));
    return bytes;
}

void writeFile(const QString &path, const std::function<void(QIODevice &)> &write)
{
    withErrorContext(path, [&] {
        QSaveFile file(path);
        if (file.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
            CheckedOutput output(file);
            write(output);
            if (output.flush() && file.commit())
                return;
        }
        throw Error(tr("It cannot be written: %1.").arg(file.errorString()));
    });
}

void writeFile(const QString &path, const QByteArray &bytes)
{
    writeFile(path, [&](QIODevice &file) { file.write(bytes); });
}

QByteArray digestOf(const QByteArray &bytes)
{
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha1).toHex();
}

QByteArray digestOfFile(const QString &path)
{
    try {
        if (QFileInfo(path).isDir())
            return digestOf(QDir(path).entryList(QDir::AllEntries, QDir::Name).join(u'/').toUtf8());
        return digestOf(readFile(path));
    } catch (const Error &) {
        return {};
    }
}

QImage decodeImage(const QByteArray &bytes, ExifRotation rotation, qint64 room)
{
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer);
    if (reader.format().startsWith("svg"))
        throw Error(tr("A drawing has no pixels to read. Save it as PNG first."));
    if (reader.format() == "png")
        checkPngChunks(bytes);
    if (const QSize size = reader.size(); size.isValid()) {
        limits::checkGridSize(size.width(), size.height());
        limits::checkFileBytes(limits::fileBytes - room + qint64(size.width()) * size.height() * 4);
    }
    reader.setAutoTransform(rotation == ExifRotation::ByExif);
    QImageReader::setAllocationLimit(int(limits::fileBytes >> 20));
    QImage image = reader.read().convertToFormat(QImage::Format_ARGB32);
    if (image.isNull())
        throw Error(tr("The image cannot be read: %1.").arg(reader.errorString()));
    limits::checkGridSize(image.width(), image.height());
    return image;
}

QByteArray encodePng(const QImage &image)
{
    QBuffer buffer;
    if (!image.save(&buffer, "PNG"))
        throw Error(tr("The picture cannot be encoded."));
    return buffer.data();
}

QString besideFile(const QString &path, const QString &name)
{
    return QDir::cleanPath(QFileInfo(path).dir().filePath(QString(name).replace(u'\\', u'/')));
}

} // namespace pathsmith
