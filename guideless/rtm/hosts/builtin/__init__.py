"""The built-in host: the OMG RTC interfaces on omniORBpy, without OpenRTM-aist."""
