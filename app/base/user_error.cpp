#include "app/base/user_error.h"

#include "app/base/text.h"

#include <system_error>

namespace triangulum {

QString describeCurrentException()
{
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return Text::tr("There is not enough memory.");
    } catch (const std::system_error& error) {
        // That is how a thread fails to start.
        return error.code() == std::errc::resource_unavailable_try_again ? Text::tr("There is not enough memory.")
                                                                         : QString::fromUtf8(error.what());
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
}

} // namespace triangulum
