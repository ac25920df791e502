// MinGW frees a thread's thread_local objects before it destroys them (GCC bug 80816). Qt Core has such an object in
// every thread that has matched a regular expression, and that thread can then crash as it ends.
// Linked into Qt, this leaves the objects undestroyed. That loses at most one stack for matching in such a thread.
int __cxa_thread_atexit(void (*destructor)(void*), void* object, void* library)
{
    return 0;
}
