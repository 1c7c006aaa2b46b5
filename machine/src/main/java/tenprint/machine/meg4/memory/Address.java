package tenprint.machine.meg4.memory;

/** The memory map. */
public final class Address {
  public static final int FIRMWARE_PATCH = 0x2;
  public static final int SPARE_TIME = 0x3;
  public static final int UPTIME = 0x4;
  public static final int UNIX_TIME = 0x8;
  public static final int LOCALE = 0x10;

  public static final int MOUSE_BUTTONS = 0x12;
  public static final int POINTER_SPRITE = 0x14;
  public static final int MOUSE_X = 0x16;
  public static final int MOUSE_Y = 0x18;
  public static final int QUEUE_READ = 0x1A;
  public static final int QUEUE_WRITE = 0x1B;
  public static final int QUEUE = 0x1C;
  public static final int KEYS_HELD = 0x5C;
  public static final int JOYSTICK_THRESHOLD = 0x6E;
  public static final int PAD_KEYS = 0x70;
  public static final int PADS = 0x78;

  public static final int WAVE_SELECT = 0x7C;
  public static final int TRACK_SELECT = 0x7D;
  public static final int FONT_SELECT = 0x7E;
  public static final int MAP_BANK = 0x7F;

  public static final int PALETTE = 0x80;
  public static final int CROP_LEFT = 0x480;
  public static final int CROP_RIGHT = 0x482;
  public static final int CROP_TOP = 0x484;
  public static final int CROP_BOTTOM = 0x486;
  public static final int VIEW_X = 0x488;
  public static final int VIEW_Y = 0x48A;

  public static final int PEN_DOWN = 0x48C;
  public static final int PEN_COLOUR = 0x48D;
  public static final int HEADING = 0x48E;
  public static final int TURTLE_X = 0x490;
  public static final int TURTLE_Y = 0x492;
  public static final int WALK_SPEED = 0x494;
  public static final int TURN_SPEED = 0x496;

  public static final int TEXT_COLOUR = 0x498;
  public static final int BACKGROUND = 0x499;
  public static final int CURSOR_X = 0x49A;
  public static final int CURSOR_Y = 0x49C;

  public static final int CAMERA = 0x49E;
  public static final int CAMERA_Z = 0x4A2;
  public static final int CAMERA_PITCH = 0x4A4;
  public static final int CAMERA_YAW = 0x4A6;
  public static final int FIELD_OF_VIEW = 0x4A8;
  public static final int LIGHT_COLOUR = 0x4A9;
  public static final int LIGHT = 0x4AA;

  public static final int MUSIC_SPEED = 0x4BA;
  public static final int MUSIC_TRACK = 0x4BB;
  public static final int MUSIC_ROW = 0x4BC;
  public static final int MUSIC_LENGTH = 0x4BE;
  public static final int CHANNELS = 0x4C0;
  public static final int EFFECTS = 0x500;

  public static final int MAP = 0x600;
  public static final int SPRITES = 0x10000;
  public static final int WAVE_WINDOW = 0x20000;
  public static final int TRACK_WINDOW = 0x24000;
  public static final int FONT_WINDOW = 0x28000;
  public static final int USER = 0x30000;
  public static final int STRING_BUFFER = 0xBFF00;
  public static final int LIMIT = 0xC0000;

  private Address() {}
}
