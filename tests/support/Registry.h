#pragma once

#include "core/base/Error.h"

#include <QtTest>

#include <map>
#include <memory>

namespace pathsmith {

using TestClasses = std::map<QString, std::unique_ptr<QObject> (*)()>;

inline TestClasses &testClasses()
{
    static TestClasses classes;
    return classes;
}

template <class Test> bool registerTest(const char *name)
{
    return testClasses()
        .emplace(name, []() -> std::unique_ptr<QObject> { return std::make_unique<Test>(); })
        .second;
}

/// Keeps settings and recovery copies under `home`, and picks a platform unless one is set in
/// PATHSMITH_TEST_PLATFORM. Call it before the application object is made.
void isolate(const QString &home, const char *platform);

/// The message of the Error that `work` throws; empty if it throws none.
template <class Work> QString errorOf(const Work &work)
{
    try {
        work();
    } catch (const Error &error) {
        return error.message();
    }
    return {};
}

#define PATHSMITH_TEST(Test)                                                                       \
    [[maybe_unused]] const bool registered##Test = pathsmith::registerTest<Test>(#Test);

#define VERIFY_CONTAINS(text, part)                                                                \
    do {                                                                                           \
        const QString actualText = QString() + (text);                                             \
        QVERIFY2(actualText.contains(part), qPrintable(actualText));                               \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                   \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance),                                       \
             qPrintable(QStringLiteral("%1 is not %2")                                             \
                            .arg(double(actual), 0, 'g', 17)                                       \
                            .arg(double(expected), 0, 'g', 17)))

} // namespace pathsmith
