#include "core/base/Error.h"

#include "core/base/Text.h"

#include <new>

namespace pathsmith {

QString currentErrorMessage()
{
    try {
        throw;
    } catch (const Error &error) {
        return error.message();
    } catch (const std::bad_alloc &) {
        return tr("There is not enough memory for this.");
    } catch (const std::exception &error) {
        return QString::fromLocal8Bit(error.what());
    }
}

} // namespace pathsmith
