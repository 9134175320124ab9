#include "core/io/JsonInput.h"
#include "tests/support/Registry.h"

namespace pathsmith {

// Not a raw string, since moc loses its way in one like this.
constexpr std::string_view tangle =
    " {\"a\": 0, \"x\\\":,\": \"],\\\\\", \"l\": [[1, 2], {\"a\": \"\\\"]\"}, 3], \"e\": [ ], "
    "\"\\u0061\": 2.5, \"q\": \"\\\"\"} ";

class JsonInputTest : public QObject {
    Q_OBJECT

private slots:
    void spansAreNotMisledByWhatStringsHold()
    {
        const auto members = JsonSpan(tangle).members();
        QCOMPARE(members.size(), 5);
        QCOMPARE(members["a"].scalar(), 2.5);
        QCOMPARE(members["x\":,"].scalar(), "],\\");
        QCOMPARE(members["l"].itemCount(), 3);
        QCOMPARE(members["e"].itemCount(), 0);
        QVERIFY(members["l"].scalar().isUndefined() && members["none"].scalar().isUndefined());
    }

    void brokenTextGivesOnlyItsWholeParts()
    {
        QCOMPARE(JsonSpan("[1, \"2\", \"3").itemCount(), 2);
        const JsonSpan keyless("{\"a\" 1, 2: 3, \"b\\");
        QVERIFY(keyless.members().isEmpty());
        QVERIFY(!JsonSpan("\"a\" \"b\"").isString());
    }
};

PATHSMITH_TEST(JsonInputTest)

} // namespace pathsmith

#include "JsonInputTest.moc"
