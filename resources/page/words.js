// Every word of the page, in English and in Simplified Chinese. The Chinese is model-translated.

const WORDS = {
  otherLanguage: ["中文", "English"],
  call: ["Call us", "致电调度"],
  offline: ["No signal. Nothing is lost, and we keep trying.", "网络已断开。内容不会丢失，正在重试。"],
  away: ["The centre is not answering just now. We keep trying, or you can call.", "调度中心暂时无法响应，正在重试，您也可以致电。"],
  madeUp: ["A demonstration: no real taxi will come.", "这是演示，不会有真实车辆前来。"],
  map: ["Map of the city and its taxis", "城市及出租车地图"],
  zoomIn: ["Zoom in", "放大"],
  zoomOut: ["Zoom out", "缩小"],
  vacant: ["{} vacant", "空车 {}"],
  room: ["{} with seats left", "有空座 {}"],
  full: ["{} full", "满载 {}"],
  from: ["From", "起点"],
  to: ["To", "终点"],
  searchOrTap: ["Search, or tap the map", "搜索地点或点击地图"],
  here: ["I’m here", "我的位置"],
  party: ["People", "人数"],
  luggage: ["Large bags", "大件行李"],
  when: ["Pickup", "用车时间"],
  now: ["Now", "现在"],
  later: ["Later", "预约"],
  deadline: ["Arrive by…", "最晚到达…"],
  wheelchair: ["Wheelchair", "轮椅"],
  seePrices: ["See prices", "查看价格"],
  yourRide: ["Your booking: {}", "您的订单：{}"],
  pastRide: ["Earlier: {}", "历史订单：{}"],
  regular: ["Regular", "独享"],
  carpool: ["Carpool", "拼车"],
  atMost: ["at most", "最高价"],
  fixedFare: ["the whole taxi", "整车"],
  pickup: ["Pickup", "上车"],
  arrival: ["Arrival", "到达"],
  latest: ["At the latest", "最晚到达"],
  taxis: ["Taxis", "车辆数"],
  unavailable: ["Not available", "暂不可用"],
  carpoolNote: ["A carpool’s fare falls if more riders join. Tolls and waiting are extra.", "有更多乘客加入时，拼车费用会更低。路桥费和等候费另计。"],
  delayed: ["The wait is longer than usual.", "等候时间比平时长。"],
  phone: ["Your phone", "手机号"],
  name: ["Name (optional)", "姓名（选填）"],
  note: ["A note for the driver (optional)", "给司机留言（选填）"],
  back: ["Back", "返回"],
  approve: ["Book for {}", "确认下单 {}"],
  sending: ["Booking…", "正在下单…"],
  quoting: ["Getting prices…", "正在询价…"],
  cancel: ["Cancel", "取消订单"],
  reallyCancel: ["Cancel this ride?", "确定取消此订单吗？"],
  receipt: ["Receipt", "收据"],
  another: ["New booking", "再叫一辆"],
  number: ["Booking", "订单号"],
  fareAtMost: ["Fare, at most", "最高车费"],
  paid: ["Fare", "车费"],
  unseen: ["Your taxi appears on the map once you are its next stop and it is empty.", "车辆空驶前来接您时，才会在地图上显示。"],

  "state booked": ["Finding your taxi", "正在为您派车"],
  "state held": ["On hold at the centre. Please call us", "订单已暂停，请致电调度中心"],
  "state ahead": ["Booked for {}", "已预约 {}"],
  "state assigned": ["Your taxi comes in {} min", "车辆 {} 分钟后到达"],
  "state arriving": ["Your taxi is arriving", "车辆即将到达"],
  "state on board": ["On your way", "行程中"],
  "state completed": ["You have arrived", "已到达"],
  "state cancelled": ["Cancelled", "已取消"],
  "state no-show": ["The driver did not find you", "司机未接到您"],
  "state unserved": ["Sorry, no taxi could come in time", "抱歉，没有车辆能及时到达"],

  "fault ends": ["Choose both places from the list, or on the map.", "请从列表或地图上选择起点和终点。"],
  "fault no_match": ["No place has that name. Try a street, or tap the map.", "没有找到该地点。请输入街道名称或点击地图。"],
  "fault no_position": ["Your position is not available. Search, or tap the map.", "无法获取您的位置。请搜索地点或点击地图。"],
  "fault time": ["Choose a time from now to 30 days ahead.", "请选择从现在起 30 天内的时间。"],
  "fault phone": ["Give a phone number at which we can reach you.", "请填写可以联系到您的手机号。"],
  "fault off_map": ["That place is outside our area.", "该地点不在服务范围内。"],
  "fault same_place": ["The two places are too close for a taxi.", "起点和终点距离太近。"],
  "fault party": ["We have no taxis for so many people. Please call us.", "人数过多，请致电调度中心。"],
  "fault luggage": ["We have no taxi for so many bags. Please call us.", "行李过多，请致电调度中心。"],
  "fault needs": ["No taxi for a wheelchair is on duty. Please call us.", "目前没有无障碍车辆，请致电调度中心。"],
  "fault deadline": ["No taxi can get you there by then.", "无法在该时间前到达。"],
  "fault no_taxi": ["No taxi can come in time. Try a later time, or call us.", "没有车辆能及时到达，请尝试更晚的时间或致电调度中心。"],
  "fault expired": ["That price has run out, and nothing was booked. Here is the new one.", "报价已过期，尚未下单。请确认新的报价。"],
  "fault price": ["The prices have just changed.", "价格刚刚有变动。"],
  "fault open_bookings": ["That number has too many open bookings. Please call us.", "该号码未完成的订单过多，请致电调度中心。"],
  "fault too_many": ["Too many tries. Wait a little, or call us.", "操作过于频繁，请稍后再试或致电调度中心。"],
  "fault too_late": ["It is too late to cancel here. Please call us.", "现在无法在线取消，请致电调度中心。"],
  "fault token": ["We no longer have that booking.", "该订单已不存在。"],
  "fault offline": ["That did not get through. Try again, or call us.", "未能连接，请重试或致电调度中心。"],
  "fault other": ["Something went wrong. Try again, or call us.", "出错了，请重试或致电调度中心。"],
};

// A receipt comes in English. What is not here, such as a tariff's own surcharges, stays so.
const OF_RECEIPTS = {
  Passenger: "乘客", Party: "人数", Taxi: "车辆", Driver: "司机", From: "起点", To: "终点", Ridden: "行程", Total: "合计",
  "Regular fare, for the direct trip": "直达车费", "Carpool discount": "拼车优惠", "Held to the fare that you approved": "按确认价封顶",
  Tolls: "路桥费", Waiting: "等候费", Fuel: "燃油附加费",
  "Simulated: no real ride or payment took place.": "模拟数据：未发生真实行程或付款。",
};
const SENTENCES = [
  [/^(\S+) km in (\d+) min$/, "$1 公里，$2 分钟"],
  [/^The (\d+) parties of this carpool would pay (\S+) alone, and its whole distance costs (\S+)\.$/, "本次拼车的 $1 组乘客单独乘车共需 $2，全程按里程计为 $3。"],
  [/^The passengers get ρ = (\S+) of that benefit of (\S+), and the driver the rest\.$/, "节省的 $2 中，乘客分得 ρ = $1，其余归司机。"],
  [/^Your part: (.+)\.$/, "您的份额：$1。"],
  [/^Your part of (.+), by your place in the drop-off order: (\S+)\.$/, "按下车顺序，您在 $1 中的份额为 $2。"],
  [/^So there is no benefit to share.*/, "因此没有可分享的节省，您按普通车费支付。"],
  [/^You shared (\S+) of your ride, and pay (\S+) for that part\.$/, "您的行程有 $1 为合乘，该部分按 $2 计费。"],
  [/^(.+) off\.$/, "优惠 $1。"],
];

let language = "en";

export function speak(code) {
  language = code;
  document.documentElement.lang = code === "zh" ? "zh-Hans" : "en";
  for (const element of document.querySelectorAll("[data-word]")) element.textContent = word(element.dataset.word);
  for (const element of document.querySelectorAll("[data-label]")) element.ariaLabel = word(element.dataset.label);
  for (const element of document.querySelectorAll("[data-placeholder]")) element.placeholder = word(element.dataset.placeholder);
}

export const word = (key, value = "") => WORDS[key][language === "zh" ? 1 : 0].replace("{}", () => value);
export const faultWord = (code) => word(`fault ${code}` in WORDS ? `fault ${code}` : "fault other");

export function receiptWord(english) {
  if (language !== "zh") return english;
  const sentence = SENTENCES.find(([pattern]) => pattern.test(english));
  return sentence ? english.replace(...sentence) : Object.hasOwn(OF_RECEIPTS, english) ? OF_RECEIPTS[english] : english;
}
