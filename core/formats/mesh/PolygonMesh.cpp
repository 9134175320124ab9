#include "core/base/Limits.h"
#include "core/formats/mesh/MeshBuilder.h"
#include "core/formats/mesh/MeshFormats.h"
#include "core/io/TextInput.h"

namespace pathsmith {

namespace {

/// The format is a stream of words; where its lines break means nothing.
class WordReader {
public:
    explicit WordReader(const QByteArray &bytes) : m_lines(bytes) {}

    const LineReader &lines() const { return m_lines; }

    bool atEnd()
    {
        while (m_next == m_words.size()) {
            if (!m_lines.next())
                return true;
            m_words = wordsOf(m_lines.line());
            m_next = 0;
        }
        return false;
    }

    std::string_view word()
    {
        if (atEnd())
            m_lines.fail(tr("The file ends too soon."));
        return m_words[m_next++];
    }

    double number() { return m_lines.number(word()); }
    qint64 integer() { return m_lines.integer(word()); }

    std::vector<qint64> integers(qint64 count)
    {
        std::vector<qint64> values;
        while (std::ssize(values) < count)
            values.push_back(integer());
        return values;
    }

private:
    LineReader m_lines;
    std::vector<std::string_view> m_words;
    std::size_t m_next = 0;
};

/// An edge that the file says cannot be crossed, towards the face `beyond`, or -1.
struct ClosedEdge {
    qint64 from;
    qint64 to;
    qint64 beyond;
};

Import readPolygonMesh(const InputFile &source)
{
    constexpr TerrainId ground = 0;
    constexpr TerrainId blocked = 1;
    WordReader words(source.bytes);
    if (!isWord(words.word(), "mesh"))
        words.lines().fail(tr("Expected the word \"mesh\"."));
    const qint64 version = words.integer();
    if (version != 2 && version != 3)
        words.lines().fail(tr("Version %1 is not supported. Versions 2 and 3 are.").arg(version));
    const qint64 vertexCount = words.integer();
    const qint64 faceCount = words.integer();
    words.lines().here(
        [&] { limits::checkMeshTriangles(std::max(double(faceCount), double(vertexCount) / 3)); });

    MeshBuilder builder;
    while (builder.vertexCount() < vertexCount) {
        const double x = words.number();
        const double y = words.number();
        words.lines().here([&] { builder.addVertex({x, 0, y}); });
        if (version == 2)
            words.integers(words.integer());
    }
    std::vector<bool> traversable;
    std::vector<ClosedEdge> barriers;
    while (std::ssize(traversable) < faceCount) {
        source.progress.report(double(traversable.size()), double(faceCount));
        traversable.push_back(version == 2 || words.integer() != 0);
        std::vector<qint64> corners = words.integers(words.integer());
        const std::vector<qint64> neighbours = words.integers(std::ssize(corners));
        for (qint64 &corner : corners)
            corner -= version - 2;
        words.lines().here([&] {
            builder.addFace(corners, traversable.back() ? ground : blocked,
                            words.lines().lineNumber());
        });
        for (std::size_t side = 0; traversable.back() && side < corners.size(); ++side) {
            if (neighbours[side] < version - 2)
                barriers.push_back({corners[(side + corners.size() - 1) % corners.size()],
                                    corners[side], version == 2 ? -1 : -(neighbours[side] + 1)});
        }
    }
    if (!words.atEnd())
        words.lines().fail(
            tr("There is more after the %1 faces that the header states.").arg(faceCount));

    // Towards a blocked face the terrain is the barrier, and can be painted away.
    for (const ClosedEdge &barrier : barriers) {
        if (barrier.beyond < 0
            || (barrier.beyond < faceCount && traversable[std::size_t(barrier.beyond)]))
            builder.closeEdge(barrier.from, barrier.to);
    }
    if (version == 3)
        builder.drawWithYUp();
    Import import =
        builder.finish({Terrain::open(U'.', tr("Ground"), 1), Terrain::wall(U'#', tr("Wall"))},
                       {.join = 0, .up = UpAxis::Y}, source.progress);
    if (source.level.join > 0)
        import.notes << tr("Nothing is joined, since this format says which faces are neighbours.");
    if (source.level.up)
        import.notes << tr("--up has no effect, since this format has no heights.");
    return import;
}

} // namespace

Format polygonMeshFormat()
{
    return {tr("Polygon mesh"), {"mesh"}, readPolygonMesh};
}

} // namespace pathsmith
