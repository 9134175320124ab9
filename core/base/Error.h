#pragma once

#include <QString>

#include <exception>
#include <utility>

namespace pathsmith {

/// The one way in which anything fails. The message is a sentence fit for a user.
class Error : public std::exception {
public:
    explicit Error(QString message) : m_message(std::move(message)) {}

    const QString &message() const { return m_message; }
    const char *what() const noexcept override { return "pathsmith::Error"; }

private:
    QString m_message;
};

/// Unwinds a job whose answer is no longer wanted. It is not a failure.
class Cancelled : public std::exception {};

/// The user's message for the exception being handled. Call it only inside a catch block.
QString currentErrorMessage();

/// Runs `work`, and puts `place` (a file, a line, a flag) before the message of any failure.
template <class Work> auto withErrorContext(const QString &place, const Work &work)
{
    try {
        return work();
    } catch (const Cancelled &) {
        throw;
    } catch (const std::exception &) {
        throw Error(place + QStringLiteral(": ") + currentErrorMessage());
    }
}

} // namespace pathsmith
